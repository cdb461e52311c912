format: 1
wmcd: "0.1.0"
script: "stored.groovy"
scriptPath: "gone/stored.groovy"
sources:
  stored.groovy: "stored.groovy"
command:
- "run"
- "stored.groovy"
- "--out"
- "out"
- "--quiet"
seed: 1
settings:
  params:
    beads: 2
points:
- parameters:
    beads: 2
  runs:
    "beads=2,replica=1": 1
    "beads=2,replica=2": 2
- parameters:
    beads: 3
  runs:
    "beads=3,replica=1": 1
    "beads=3,replica=2": 2
