# `make` writes the PDFs under output/. The command on the PATH is used, or else the one that made this course.
WORKINGS ?= $(shell command -v workings || echo @PROGRAM@)

.PHONY: all check watch

all:
	@"$(WORKINGS)" build . -o output

check:
	@"$(WORKINGS)" check .

watch:
	@"$(WORKINGS)" watch . -o output
