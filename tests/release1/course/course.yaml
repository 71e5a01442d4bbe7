format: 1
title: Stored course
institution: A polytechnic
branch: Mechanical engineering
subject_code: ME 501
semester: 5
authors: [The department]
preface: Answers are **model-written**.
chapters: {joints: Joints and shafts, own: Our own steps}
defaults: {weld: {run_allowance: 15 mm}, cotter.design: {method: strength}}
