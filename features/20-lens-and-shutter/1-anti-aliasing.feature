@chapter-20
Feature: Many rays for one pixel

  Background: The window is 2 wide and 1 high. On a wall just there, (x, y) has the colour (x/10, y/10, 1).
    Given c ← camera(4, 2, π / 2)
    And wall ← cube() with:
      | transform         | translation(0, 0, -11) * scaling(10, 10, 10) |
      | material.pattern  | test_pattern()                               |
      | material.ambient  | 1                                            |
      | material.diffuse  | 0                                            |
      | material.specular | 0                                            |
    And w ← world()
    And w.light ← point_light(point(0, 0, 0), color(1, 1, 1))
    And wall is added to w
    And first ← sample(uv(0.2, 0.6), uv(0.9, 0.3), 0)
    And second ← sample(uv(0.8, 0.2), uv(0.1, 0.7), 0)

  @for:gridFor
  Scenario Outline: Any number of samples fills a grid exactly
    Hint: Start at the square root, and go down until a number of rows divides the count.
    Then grid_for(<count>) = [<columns>, <rows>]

    Examples:
      | count | columns | rows |
      | 1     | 1       | 1    |
      | 16    | 4       | 4    |
      | 12    | 4       | 3    |
      | 32    | 8       | 4    |
      | 7     | 7       | 1    |

  @for:pointInCell
  Scenario Outline: Each sample keeps to its own cell
    Hint: The column is cell % columns, and the row is the whole part of cell / columns.
    Then point_in_cell(5, 4, <cell>, sequence(0.25, 0.6)) = uv(<u>, <v>)

    Examples:
      | cell | u    | v    |
      | 0    | 0.05 | 0.15 |
      | 4    | 0.85 | 0.15 |
      | 5    | 0.05 | 0.4  |
      | 17   | 0.45 | 0.9  |

  @for:LensCamera.rayForSample
  Scenario: A sample at the centre of a pixel is the ray of chapter 7
    Hint: rayForPixel adds half a pixel by itself, and takes fractions as well as whole numbers.
    Then ray_for_sample(c, 3, 1, sample(uv(0.5, 0.5), uv(0.9, 0.3), 0)) = ray_for_pixel(c, 3, 1)

  @for:LensCamera.rayForSample
  Scenario: Other samples go through other parts of the pixel
    Then ray_for_sample(c, 1, 0, first) = ray(point(0, 0, 0), vector(2, 1, -5) / √30)

  @for:averageColor
  Scenario: A pixel is the average of its samples
    Hint: These two see (0.04, 0.02, 1) and (0.01, 0.04, 1).
    Then average_color(c, w, 1, 0, [first, second]) = color(0.025, 0.03, 1)

  @for:averageColor
  Scenario: Every sample has the same limit on bounces
    Hint: Hand depth on to colorAt.
    Given wall.material.ambient ← 0
    And wall.material.reflective ← 0.5
    And w.sky ← color(1, 1, 1)
    Then average_color(c, w, 1, 0, [first, second], 1) = color(0.5, 0.5, 0.5)
    And average_color(c, w, 1, 0, [first, second], 0) = color(0, 0, 0)

  @for:averageColor
  Scenario: An edge down the middle of a pixel gives exactly half, whatever the seed
    Hint: Half of the cells lie on each side of the edge, and each cell has one sample.
    Given edge ← plane() with:
      | transform | translation(1, 0, 0) * rotation_z(π / 2) |
    And half ← world()
    And half.sky ← color(1, 1, 1)
    And edge is added to half
    When picture ← render_with_samples(camera(1, 1, 1), half, 16)
    Then pixel_at(picture, 0, 0) = color(0.5, 0.5, 0.5)

  @property @for:gridFor @for:pointInCell @for:LensCamera.rayForSample @for:averageColor
  Scenario: Any number of samples can share any pixel
    Hint: Each sample counts the same, however bright it is, and brings its own time and seed to
    during.
    Then "Any count has its squarest grid" holds for 80 inputs:
      """
      Given count ← any of [any integer from 1 to 50, any integer from 1 to 65536]
      When grid ← grid_for(count)
      Then grid[0] * grid[1] = count
      And grid agrees with the reference
      """
    And "Any cell of any grid has its point" holds for 80 inputs:
      """
      Given columns ← any integer from 1 to 12
      And rows ← any integer from 1 to 12
      And cell ← any integer from 0 to 11 + columns * any integer from 0 to 5
      And assuming cell < columns * rows
      Then point_in_cell(columns, rows, cell, sequence(any fraction, any fraction)) agrees with the reference
      """
    And "A pinhole's ray goes through the sample's point of the pixel" holds for 60 inputs:
      """
      Given c ← camera(any integer from 1 to 9, any integer from 1 to 9, any number from 0.3 to 2.5, transform=inverse(any camera_pose))
      And x ← any integer from 0 to 8
      And y ← any integer from 0 to 8
      And s ← any camera_sample
      Then ray_for_sample(c, x, y, s) agrees with the reference
      """
    And "A pixel is the average of what its samples see" holds for 24 inputs:
      """
      Given lamp ← area_light(point(-3, 4, -3), vector(6, 0, 0), 1, vector(0, 0, 6), 1, any color * 3, jitter_by=random_sequence(0))
      And ground ← plane(transform=translation(0, -1, 0), material=material(reflective=0.5))
      And w ← world(objects=[ground, sphere(material=any mirror)], lights=[lamp], sky=any color * 3)
      And c ← camera(3, 2, 1, transform=view_transform(point(any number, 1, -4), point(0, -1, 0), vector(0, 1, 0)))
      And x ← any integer from 0 to 2
      And y ← any integer from 0 to 1
      And depth ← any integer from 0 to 3
      And a ← any camera_sample
      And b ← any camera_sample
      And samples ← [a, b, b]
      And outside ← current_sample()
      When first ← color_during(a, w, ray_for_sample(c, x, y, a), depth)
      And second ← color_during(b, w, ray_for_sample(c, x, y, b), depth)
      Then average_color(c, w, x, y, samples, depth) = (first + second * 2) / 3
      And average_color(c, w, x, y, [a]) = color_during(a, w, ray_for_sample(c, x, y, a))
      """
