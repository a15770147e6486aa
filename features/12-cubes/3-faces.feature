@chapter-12
Feature: Which face was hit

  Background:
    Given box ← cube()

  @for:Cube.localNormalAt
  Scenario Outline: The <face> face has the normal <normal>
    Hint: The face is that of the coordinate that is largest without its sign. The normal keeps the sign.
    Then normalize(local_normal_at(box, <point>)) = <normal>

    Examples:
      | face   | point                | normal           |
      | right  | point(1, -0.2, 0.7)  | vector(1, 0, 0)  |
      | left   | point(-1, 0.9, 0.3)  | vector(-1, 0, 0) |
      | top    | point(0.6, 1, -0.95) | vector(0, 1, 0)  |
      | bottom | point(0.1, -1, 0.4)  | vector(0, -1, 0) |
      | back   | point(-0.8, 0.5, 1)  | vector(0, 0, 1)  |
      | front  | point(0.3, 0.2, -1)  | vector(0, 0, -1) |

  @for:Cube.localNormalAt
  Scenario: A point that is not exactly on the face still gets its normal
    Hint: A hit is almost never at exactly 1. Compare the coordinates with each other, not with 1.
    Then normalize(local_normal_at(box, point(0.9999999999, 0.5, 0))) = vector(1, 0, 0)
    And normalize(local_normal_at(box, point(0.5, -1.0000000001, 0))) = vector(0, -1, 0)

  @for:Cube.localNormalAt
  Scenario: On an edge, x comes before y and y before z
    Then normalize(local_normal_at(box, point(-1, 1, 0.5))) = vector(-1, 0, 0)
    And normalize(local_normal_at(box, point(0.5, 1, -1))) = vector(0, 1, 0)

  @property @for:Cube.localNormalAt
  Scenario: Any point of any cube has the normal of its face
    Hint: Compare the coordinates with each other: a tolerance would give a strip beside each edge
    the wrong normal. Use the point that you are given, which is in object space.
    Then "A face has one normal, right up to its edges" holds for 160 inputs:
      """
      Given face ← any sign + any rounding_error
      And u ← any face_coordinate
      And v ← any face_coordinate
      And assuming max(abs(u), abs(v)) < 1
      And p ← any of [point(face, u, v), point(u, face, v), point(u, v, face)]
      Then normalize(local_normal_at(cube(), p)) agrees with the reference
      """
    And "On an edge or a corner, x comes before y and y before z" holds for 30 inputs:
      """
      Given p ← any of [point(any sign, any sign, any sign), point(any sign, 0.5, any sign), point(0.5, any sign, any sign)]
      Then normalize(local_normal_at(cube(), p)) agrees with the reference
      """
    And "A cube has its normals at any place and size" holds for 80 inputs:
      """
      Given s ← cube()
      And zoom ← any zoom
      And r ← any aimed_ray
      When set_transform(s, zoom * any placement)
      And zoomed ← ray(zoom * r.origin, r.direction)
      And xs ← ahead(sorted(intersect(s, zoomed)))
      Then xs agrees with the reference
      And assuming xs is not empty
      And normal_at(s, position(zoomed, xs[0].t)) agrees with the reference
      """
    And "A cube is shaded like any other shape" holds for 30 inputs:
      """
      Given w ← world(objects=[cube(transform=any placement, material=any surface), any shape], lights=[any light])
      Then color_at(w, any aimed_ray) agrees with the reference within 0.001
      """
