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
