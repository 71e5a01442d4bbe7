title: Machine Design
# institution: Your college
# subject_code: ME 301
# semester: 5
# authors: [Your name]

# Each chapter is a folder of question files. A folder that is not listed here comes last.
chapters:
  joints: Riveted joints
  shafts: Shafts and keys
