# Replace the three addresses. This file and the Dockerfile go to projects/NAME/ of OSS-Fuzz.
homepage: "https://example.invalid/lexer"
main_repo: "https://example.invalid/lexer.git"
primary_contact: "maintainer@example.invalid"
language: c
fuzzing_engines:
  - libfuzzer
  - afl
# Not memory, which needs every library to be instrumented.
sanitizers:
  - address
  - undefined
