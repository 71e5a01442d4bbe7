title: Machine Design
# institution: Your college
# subject_code: ME 301
# semester: 5
# authors: [Your name]

# Own steps and methods work in the units typed; sizes are those that a designer would order; a failed design is revised.
units: typed
sizes: standard
revise: true

# Each chapter is a folder of question files. A folder that is not listed here comes last.
chapters:
  joints: Riveted joints
  shafts: Shafts and keys
