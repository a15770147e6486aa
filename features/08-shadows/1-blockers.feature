@chapter-08
Feature: Shadow rays

  Background:
    Given w ← world()
    And w.light ← point_light(point(2, 10, 1), color(1, 1, 1))
    And blocker ← sphere() with:
      | transform | translation(2, 5, 1) |
    And blocker is added to w

  @for:isShadowed
  Scenario: A point is in shadow when something lies between it and the light
    Hint: The ray starts at the point and runs towards the light.
    Then is_shadowed(w, point(2, 0, 1)) is true
    And is_shadowed(w, point(2, 3.9, 1)) is true

  @for:isShadowed
  Scenario: A point with a clear line to the light is lit
    Then is_shadowed(w, point(8, 0, 1)) is false

  @for:isShadowed
  Scenario: An object behind the point casts no shadow on it
    Hint: Intersections with a negative t are on the side away from the light.
    Then is_shadowed(w, point(2, 7, 1)) is false

  @for:isShadowed
  Scenario: An object beyond the light casts no shadow on the point
    Hint: Compare t with the light's own t: its distance if you normalised the direction, 1 if not.
    Then is_shadowed(w, point(2, 12, 1)) is false
    And is_shadowed(w, point(2, 30, 1)) is false

  @for:isShadowed
  Scenario: The inside of a closed shape is in shadow
    Hint: The first intersection is behind the point here, but the second still blocks the light.
    Then is_shadowed(w, point(2, 5, 1)) is true

  @for:isShadowed
  Scenario: The light is the one that is asked about
    Hint: Use lightPosition, not world.lights[0].
    Then is_shadowed(w, point(20, 0, 1), point(2, 0, 1)) is false
    And is_shadowed(w, point(-9, 5, 1), point(9, 5, 1)) is true

  @for:isShadowed
  Scenario: A shape can be told to cast no shadow
    Given blocker.casts_shadow ← false
    Then is_shadowed(w, point(2, 0, 1)) is false

  @for:isShadowed
  Scenario: A shape that casts no shadow does not hide one that does
    Hint: Look at every intersection between the point and the light, not only at the nearest.
    Given ghost ← sphere() with:
      | transform    | translation(2, 2, 1) |
      | casts_shadow | false                |
    And ghost is added to w
    Then is_shadowed(w, point(2, 0, 1)) is true

  @property @for:isShadowed
  Scenario: Anything between a point and a light blocks it
    Hint: A blocker may be very near the point, or very near the light. If the direction is not
    normalised, a distant light makes every t tiny, so compare t with 0, not with EPSILON.
    Then "Light is blocked alike in both directions" holds for 80 inputs:
      """
      Given w ← world(objects=any list of 1 to 4: sphere(transform=any placement, casts_shadow=any boolean))
      And light ← any far_point
      And p ← any of [any near_point, any point]
      Then is_shadowed(w, light, p) agrees with the reference
      And is_shadowed(w, p, light) = is_shadowed(w, light, p)
      """
    And "It matters which side of a surface each end is on" holds for 100 inputs:
      """
      Given size ← any of [1, 1, 1000]
      And w ← world(objects=[sphere(transform=scaling(size, size, size))])
      And v ← any unit_vector
      And near ← point(0, 0, 0) + v * size * any nearly_one
      And far ← point(0, 0, 0) + (v * any sign + any vector * 0.1) * size * any of [0.3, 3, 1000, 10000]
      Then [is_shadowed(w, far, near), is_shadowed(w, near, far)] agrees with the reference
      """
    And "A shadow moves with what casts it" holds for 40 inputs:
      """
      Given s ← sphere(transform=any placement)
      And w ← world(objects=[s])
      And light ← any far_point
      And p ← any near_point
      Then is_shadowed(w, light, p) agrees with the reference
      When set_transform(s, any placement)
      Then is_shadowed(w, light, p) agrees with the reference
      When s.casts_shadow ← false
      Then is_shadowed(w, light, p) is false
      """
