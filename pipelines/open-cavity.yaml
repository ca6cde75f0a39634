# A plain refit: the table already holds Nu and Ra, so there are no logs and no heat balance.
#
# The points are published simulation results for an open cavity with a hot back wall, by Chan and Tien, by
# Hinojosa et al. and by Prakash, as tabulated by Prakash (2013). They come with no uncertainties, so the
# intervals below are those of scatter alone.
format: 1
title: Open cavity with a hot back wall (published simulations)
runs: ../data/open-cavity/points.csv

# `source` is not read by any input, so it is a label.
inputs:
  Ra: {column: Ra}
  Nu: {column: Nu}
  theta: {column: tilt, unit: deg}   # 0 facing sideways, 90 facing down

fits:
  # Your own model: the names that are not inputs, C and n, are its parameters.
  sideways:
    model: Nu = C * Ra^n
    where: source == "Chan and Tien"

  # A catalogue entry refitted, with the published constants shown beside the new ones.
  # These points all have one Ra, so its exponent is held at the published value.
  tilted:
    correlation: open-cavity-low
    where: source != "Chan and Tien" and theta <= 60 deg
    fixed: [n]

  # The entry falls to zero at 90 degrees and the points do not. This model keeps a floor.
  tilted-with-floor:
    model: Nu = Nu0 + C * cos(theta)^p
    where: source != "Chan and Tien"

compare:
  open-cavity-sideways: {where: theta == 0}
  open-cavity-low: {where: Ra <= 1e7 and theta <= 60 deg}
