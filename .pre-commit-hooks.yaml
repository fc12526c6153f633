- id: refrain
  name: refrain
  description: Refuses a commit that adds duplicate code. Needs a JDK (17 or later) and Maven.
  language: script
  entry: refrain check
  args: [--since, HEAD]
  # New code is matched against the whole workspace, so there is one run and no list of files.
  pass_filenames: false
