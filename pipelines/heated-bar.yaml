# One measured run, with every value typed in: the smallest useful pipeline.
#
# A horizontal steel bar, heated electrically, in still air. The figures are those of rodrigo-navegantes/labtermo on
# GitHub, whose author found a total h, convection and radiation together, of 12.92 ± 0.62 W/(m2 K).
#
#     ./nusselt run pipelines/heated-bar.yaml
format: 1
title: Heated horizontal steel bar in still air (measured; figures from rodrigo-navegantes/labtermo)

# The lab's own pressure matters: Ra goes with its square.
fluid: {name: air, pressure: 92.45 kPa}

# With no `runs`, there is one run. What follows ± is a standard uncertainty; % is of the reading.
inputs:
  D: 25.4 mm ± 0.1 mm
  L: 195 mm ± 0.5 mm
  V: 32 V ± 3 %
  I: 0.394 A ± 3 %
  Ts: 86.7 degC ± 1 K
  Ta: 24 degC ± 1 K

# Formulas may use inputs, results and each other, in any order. Each is reported with its budget.
formulas:
  A: pi * D * L
  h_total: Q_in / (A * dT)
  h_radiation: Q_radiation / (A * dT)

heat_balance:
  power: V * I
  area: A
  length: D          # the length in Nu and Ra
  surface: Ts
  ambient: Ta
  losses:
    # Each loss is subtracted from the power, and reported as Q_<name>.
    radiation: {type: radiation, emissivity: 0.6}

# Hold the run against a published correlation. `nusselt correlations` lists them.
compare:
  horizontal-cylinder-churchill-chu: {}

# Check the first-order uncertainties by drawing the inputs at random.
monte_carlo: {trials: 200000, seed: 1}
