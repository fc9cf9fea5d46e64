"""The files that let `dvc repro` run the stages."""

from string import Template

_PIPELINE = Template("""\
# `dvc repro` gives what `clampcat build` gives.
#
# persist:      DVC would otherwise delete a stage's results before it runs, the last catalog among them.
# --keep-going: an unreadable document must not keep the others from being published. The last stage
#               publishes them, names it, and then fails.
stages:
$first_stage  extract:
    cmd: clampcat extract raw --out normalized --keep-going
    deps: [raw, $program]
    outs:
      - normalized/stages/extract: &kept {cache: false, persist: true}
  clean:
    cmd: clampcat clean raw --out normalized --keep-going
    deps: [raw, $program, normalized/stages/extract]
    outs:
      - normalized/stages/clean: *kept
  validate:
    cmd: clampcat validate raw --out normalized --keep-going
    deps: [raw, $program, normalized/stages/clean]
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
""")

_VERSION_FILE = ".clampcat-version"
_VERSION_STAGE = f"""\
  version:
    cmd: clampcat --version > {_VERSION_FILE}
    always_changed: true
    outs:
      - {_VERSION_FILE}: {{cache: false}}
"""

_CONFIG = """\
[core]
    analytics = false
    check_update = false
    no_scm = true
"""


def dvc_files(source: str | None = None) -> dict[str, str]:
    """By path. The stages depend on clampcat's `source` folder, or else on its installed version."""
    first_stage = "" if source else _VERSION_STAGE
    return {
        "dvc.yaml": _PIPELINE.substitute(program=source or _VERSION_FILE, first_stage=first_stage),
        ".dvc/config": _CONFIG,
        ".dvc/.gitignore": "/config.local\n/tmp\n/cache\n",
    }
