"""The files that let `dvc repro` run the stages."""

_PIPELINE = """\
# `dvc repro` gives what `clampcat build` gives.
#
# version:      changes with the program, its libraries and its extras.
# persist:      DVC would otherwise delete a stage's results before it runs, the last catalog among them.
# --keep-going: an unreadable document must not keep the others from being published. The last stage
#               publishes them, names it, and then fails.
stages:
  version:
    cmd: clampcat --fingerprint > .clampcat-version
    always_changed: true
    outs:
      - .clampcat-version: {cache: false}
  extract:
    cmd: clampcat extract raw --out normalized --keep-going
    deps: [raw, .clampcat-version]
    outs:
      - normalized/stages/extract: &kept {cache: false, persist: true}
  clean:
    cmd: clampcat clean raw --out normalized --keep-going
    deps: [raw, .clampcat-version, normalized/stages/extract]
    outs:
      - normalized/stages/clean: *kept
  validate:
    cmd: clampcat validate raw --out normalized --keep-going
    deps: [raw, .clampcat-version, normalized/stages/clean]
    outs:
      - normalized/stages/validate: *kept
      - normalized/stages/gathered: *kept
  publish:
    cmd: clampcat publish raw --out normalized
    deps: [normalized/stages/gathered]
    outs:
      - normalized/catalog.duckdb: *kept
      - normalized/parquet: *kept
      - normalized/datapackage.json: *kept
      - normalized/report.html: *kept
    metrics:
      - normalized/metrics.json: *kept
"""

_CONFIG = """\
[core]
    analytics = false
    check_update = false
"""


def dvc_files(*, in_git: bool) -> dict[str, str]:
    """The files by path. DVC must be told to work without git, and can then compare no metrics."""
    return {
        "dvc.yaml": _PIPELINE,
        ".dvc/config": _CONFIG if in_git else f"{_CONFIG}    no_scm = true\n",
        ".dvc/.gitignore": "/config.local\n/tmp\n/cache\n",
    }
