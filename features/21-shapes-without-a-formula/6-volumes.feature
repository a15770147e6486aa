@chapter-21
Feature: Volumes

  A grid of voxels is written as its layers from the bottom up. Each is its rows, from -z to +z.

  @for:trilinear
  Scenario Outline: Between voxels, the eight nearest are interpolated
    Hint: It is bilinear once more, with a third mix. Beyond the grid, voxels.at gives 0 by itself.
    Given block ← voxels([[[0, 0.2], [0.4, 0.6]], [[0.1, 0.9], [0.3, 1]]])
    Then trilinear(block, <x>, <y>, <z>) = <density>

    Examples:
      | x     | y    | z     | density |
      | 1     | 0    | 1     | 0.6     |
      | 0.25  | 0.4  | 0.75  | 0.3825  |
      | 1.25  | 1.5  | 1.2   | 0.3     |
      | -0.25 | 1    | 0     | 0.075   |
      | 1     | -0.5 | -0.25 | 0.075   |

  @for:VolumeField.placeOf
  Scenario: The voxels fill the cube, however many there are along each side
    Hint: Go from -1…1 to 0…1, multiply by the count, and take away half a voxel.
    Given row ← [1, 1, 1, 1]
    And volume ← volume_field(voxels([[row, row, row], [row, row, row]]), 0.5)
    Then place_of(volume, point(-1, -1, -1)) = point(-0.5, -0.5, -0.5)
    And place_of(volume, point(1, 1, 1)) = point(3.5, 1.5, 2.5)
    And place_of(volume, point(0.25, 0.5, 0)) = point(2, 1, 1)

  @for:trilinear @for:VolumeField.placeOf
  Scenario Outline: The surface is where the density passes the level
    Hint: The voxels' centres are at x = -0.75, -0.25, 0.25 and 0.75.
    Given scan ← field_shape(volume_field(voxels([[[0, 1, 0.6, 0.2]]]), <level>))
    Then distances(intersect(scan, ray(point(-5, 0, 0), vector(1, 0, 0)))) = <ts>

    Examples:
      | level | ts          |
      | 0.4   | [4.45, 5.5] |
      | 0.8   | [4.65, 5]   |

  @property @for:trilinear @for:VolumeField.placeOf
  Scenario: Any grid of voxels has a density everywhere
    Hint: The three sides may all differ. Round a coordinate down, also below 0, and do not clamp
    it.
    Then "Between and beyond the voxels" holds for 100 inputs:
      """
      Given grid ← any voxels
      Then trilinear(grid, any voxel_coordinate, any voxel_coordinate, any voxel_coordinate) agrees with the reference
      """
    And "Any point has a place among the voxels" holds for 40 inputs:
      """
      Given volume ← volume_field(any voxels, 0.5)
      And p ← any of [any near_point, any point]
      Then place_of(volume, p) agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("volume") agrees with the reference
      """
