# `dvc repro` gives what `clampcat build` gives.
#
# persist:      DVC would otherwise delete a stage's results before it runs, the last catalog among them.
# --keep-going: an unreadable document must not keep the others from being published. The last stage
#               publishes them, names it, and then fails.
stages:
  extract:
    cmd: clampcat extract raw --out normalized --keep-going
    deps: [raw, pipeline]
    outs:
      - normalized/stages/extract: &kept {cache: false, persist: true}
  clean:
    cmd: clampcat clean raw --out normalized --keep-going
    deps: [raw, pipeline, normalized/stages/extract]
    outs:
      - normalized/stages/clean: *kept
  validate:
    cmd: clampcat validate raw --out normalized --keep-going
    deps: [raw, pipeline, normalized/stages/clean]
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
