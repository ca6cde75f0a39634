# Interferometry: the middle cell of an air-filled enclosure, 9 cm high, with two partitions on its hot wall.
#
# The fringes are SYNTHETIC. src/test/java/org/nusselt/examples/PartitionedEnclosure.java made them from the law
# Nu = 0.14 Gr^0.27 (L/W)^-0.25 at 90 degrees, so they show the method and say nothing of real enclosures.
format: 1
title: Partitioned enclosure seen by a Mach-Zehnder interferometer (synthetic fringes)
runs: ../data/partitioned-enclosure/runs.csv   # its `fringes` column names a table or an image for each run
fluid: {name: air, pressure: 87 kPa ± 0.2 kPa}

inputs:
  Th: {column: hot, uncertainty: [0.1 K, 0.03 K random]}
  Tc: {column: cold, uncertainty: [0.1 K, 0.03 K random]}
  Tm: {column: centre, uncertainty: [0.1 K, 0.03 K random]}   # a probe in the middle of the cell
  W: {column: width, uncertainty: 0.05 mm}
  L: 30 mm ± 0.1 mm                                           # the height of the cell
  theta: {column: angle}                                      # between the partitions and the hot wall

interferometry:
  wavelength: 632.8 nm
  humidity: 30 %               # with the wavelength, this gives the refractivity
  path_length: 200 mm ± 0.5 mm
  reference: Tm                # order 0; orders are negative toward the cold wall
  hot: Th
  cold: Tc
  length: W
  span: [30 mm, 60 mm]
  table: {station: y, distance: x, order: order, unit: mm, uncertainty: 0.01 mm}
  image:
    wall: [[40, 530], [40, 30]]     # the ends of the span, as [column, row]
    toward: right
    pixel: 0.06 mm ± 0.3 %
    stations: 14
    reference_point: [248.3, 280]   # where the probe is: a closed cell has no undisturbed field

fits:
  upright:
    model: Nu = d * Gr^a * (L / W)^b
    where: theta == 90 deg
  with-angle:
    model: Nu = d * Gr^a * (L / W)^b * (1 + c1 * cos(theta) + c2 * cos(theta)^2)
    start: {c1: 0, c2: 0}

# Both are for tall layers with no partitions, so the report flags these runs as outside their ranges.
compare:
  vertical-layer-jakob: {aspect: L / W, where: theta == 90 deg}
  vertical-layer-eckert-carlson: {aspect: L / W, where: theta == 90 deg}
