@chapter-07
Feature: The camera

  @for:measureView
  Scenario Outline: The field of view spans the longer side of a <shape> picture
    Hint: Half of the longer side is tan(fieldOfView / 2), whichever side that is. Pixels are square.
    Given c ← camera(<hsize>, <vsize>, <field>)
    Then c.half_width = <half width>
    And c.half_height = <half height>
    And c.pixel_size = <pixel>

    Examples:
      | shape  | hsize | vsize | field     | half width | half height | pixel |
      | wide   | 8     | 2     | π/2       | 1          | 0.25        | 0.25  |
      | tall   | 3     | 10    | π/2       | 0.3        | 1           | 0.2   |
      | square | 4     | 4     | 2 * π / 3 | √3         | √3          | √3/2  |

  @for:Camera.rayForPixel
  Scenario Outline: The ray for the <corner> pixel goes through its middle
    Hint: Add half a pixel. x goes with halfWidth and y with halfHeight, and both are subtracted.
    When r ← ray_for_pixel(camera(4, 2, π/2), <x>, <y>)
    Then r.origin = point(0, 0, 0)
    And r.direction = <direction> / √26

    Examples:
      | corner       | x | y | direction          |
      | top left     | 0 | 0 | vector(3, 1, -4)   |
      | top right    | 3 | 0 | vector(-3, 1, -4)  |
      | bottom right | 3 | 1 | vector(-3, -1, -4) |

  @for:Camera.rayForPixel
  Scenario: A placed camera's rays start at its eye
    Hint: The transform takes the world to the camera, so both the eye and the pixel need its inverse.
    Given c ← camera(4, 2, π/2)
    And c.transform ← view_transform(point(5, 2, 1), point(9, 2, 1), vector(0, 1, 0))
    When r ← ray_for_pixel(c, 0, 0)
    Then r.origin = point(5, 2, 1)
    And r.direction = vector(4, 1, 3) / √26

  @for:render
  Scenario Outline: Every pixel of a <shape> picture is drawn, each in its place
    Hint: x runs up to hsize and y up to vsize, the last of each included. x comes first in every call.
    Given w ← world()
    And w.light ← point_light(point(0, 0, 0), color(1, 1, 1))
    And sky ← sphere() with:
      | transform         | scaling(50, 50, 50) |
      | material.color    | (0, 0, 1)           |
      | material.ambient  | 1                   |
      | material.diffuse  | 0                   |
      | material.specular | 0                   |
    And ball ← sphere() with:
      | transform         | <place>   |
      | material.color    | (1, 0, 0) |
      | material.ambient  | 1         |
      | material.diffuse  | 0         |
      | material.specular | 0         |
    And sky is added to w
    And ball is added to w
    When image ← render(camera(<width>, <height>, π/2), w)
    Then image.width = <width>
    And image.height = <height>
    And pixel_at(image, <x>, <y>) = color(1, 0, 0)
    When write_pixel(image, <x>, <y>, color(0, 0, 1))
    Then every pixel of image is color(0, 0, 1)

    Examples:
      | shape | width | height | place                  | x | y |
      | wide  | 3     | 2      | translation(-6, 3, -9) | 2 | 0 |
      | tall  | 2     | 3      | translation(3, -6, -9) | 0 | 2 |

  @property @for:measureView @for:Camera.rayForPixel @for:render
  Scenario: Any camera draws what its rays see
    Hint: A side may be odd, or a single pixel. Read this.inverse for each ray, since the camera may
    have moved, and make a new canvas for each picture.
    Then "The field of view spans the longer side" holds for 60 inputs:
      """
      Given hsize ← any of [any integer from 1 to 5, any integer from 1 to 2000]
      And vsize ← any of [any integer from 1 to 5, any integer from 1 to 2000]
      When c ← camera(hsize, vsize, any number from 0.1 to 3 * any of [1, 1, 0.01])
      Then [c.half_width, c.half_height, c.pixel_size] agrees with the reference
      And max(c.half_width, c.half_height) = tan(c.field_of_view / 2)
      """
    And "A pixel's ray starts where the camera is now" holds for 80 inputs:
      """
      Given x ← any integer from 0 to 4 * any of [1, 1, 100]
      And y ← any integer from 0 to 4 * any of [1, 1, 100]
      And c ← camera(x + any integer from 1 to 5, y + any integer from 1 to 5, any number from 0.1 to 3)
      Then ray_for_pixel(c, x, y) agrees with the reference
      When c.transform ← any of [any view, any transform]
      Then ray_for_pixel(c, x, y) agrees with the reference
      """
    And "Each picture shows the world as it was then" holds for 24 inputs:
      """
      Given w ← any shadowless_world
      And c ← camera(any integer from 1 to 4, any integer from 1 to 4, 0.7, transform=any view)
      When before ← render(c, w)
      And w.lights ← [any light]
      And after ← render(c, w)
      Then [pixels_of(before), pixels_of(after)] agrees with the reference within 0.002
      """
