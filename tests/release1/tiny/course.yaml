title: Tiny course
institution: A polytechnic
semester: 5
preface: A short preface.
chapters: {basics: The basics}
