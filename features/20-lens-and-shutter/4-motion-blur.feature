@chapter-20
Feature: Motion blur

  Background: The throw spins half a turn about an upright axis, which goes from (1, 0, -1) to (5, 6, 1).
    Given y ← vector(0, 1, 0)
    And slide ← motion(vector(4, -6, 2))
    And throw ← motion(vector(4, 6, 2), π, y, point(1, 0, -1))

  @for:Motion.atRest
  Scenario: Going back to rest undoes the travel so far
    Hint: After a quarter of the time, it has gone a quarter of the way.
    Then at_rest(slide, point(7, 7, 7), 0) = point(7, 7, 7)
    And at_rest(slide, point(7, 7, 7), 0.25) = point(6, 8.5, 6.5)

  @for:Motion.atRest
  Scenario: Going back to rest undoes the spin, about the axis where it is now
    Hint: At time 0.5 the centre is at (3, 3, 0), and +x has turned into -z.
    Then at_rest(throw, point(3, 8, -1), 0.5) = point(2, 5, -1)

  @for:Motion.rayAtRest
  Scenario: A ray's direction is turned back, but neither moved nor normalised
    Hint: this.turned with a time below 0 turns a direction back.
    Given r ← ray(point(3, 8, -1), vector(0, 1, -2))
    Then ray_at_rest(throw, r, 0.5) = ray(point(2, 5, -1), vector(2, 1, 0))

  @for:Motion.sweep
  Scenario: A box covers where the shape starts and where it ends
    Hint: The travel may be below 0 on some axes. Join the first box and the last with plusBox.
    Given box ← bounding_box(min=point(0, 1, 2) max=point(1, 3, 5))
    Then sweep(slide, box) = bounding_box(min=point(0, -5, 2) max=point(5, 3, 7))

  @for:Motion.sweep
  Scenario: A box covers where a spinning rod points on the way
    Hint: The rod lies along x at the start and at the end, and along z in between.
    Given rod ← bounding_box(min=point(-19, 0, -1) max=point(21, 0, -1))
    When box ← sweep(throw, rod)
    Then box_contains_point(box, point(3, 3, 19.9)) is true
    And box_contains_point(box, point(3, 3, -19.9)) is true
    And box_contains_point(box, point(24.9, 6, 1)) is true
    And box_contains_point(box, point(26, 6, 1)) is false

  @for:Motion.rayAtRest @for:Motion.sweep
  Scenario: A moving ball in a group is hit only while it is in the way
    Given g ← group() of [moving(sphere(), motion(vector(8, 0, 0)))]
    And r ← ray(point(6, 0, -5), vector(0, 0, 1))
    Then intersect_at_time(g, r, 0) is empty
    And distances(intersect_at_time(g, r, 0.75)) = [4, 6]
    And intersect_at_time(g, r, 1) is empty

  @for:Motion.atRest
  Scenario: Normals turn with the shape
    Hint: If only this fails, make sure that your worldToObject and normalToWorld call the parent's own methods.
    Given block ← cube()
    And top ← moving(block, motion(vector(0, 10, 0), π / 2, y, point(0, 0, 0)))
    Then normal_at_time(block, point(√2/2, 5, -√2/2), 0.5) = vector(√2/2, 0, -√2/2)

  @for:averageColor
  Scenario: Each sample sees the world at its own time
    Hint: Call colorAt inside during(sample, …). The ball is in front of the camera only late on.
    Given ball ← sphere() with:
      | transform | translation(-8, 0, -5) |
    And w ← world()
    And w.sky ← color(1, 1, 1)
    And passing ← moving(ball, motion(vector(10, 0, 0)))
    And passing is added to w
    And mid ← uv(0.5, 0.5)
    And samples ← [sample(mid, mid, 0.1), sample(mid, mid, 0.8), sample(mid, mid, 0.4)]
    Then average_color(camera(1, 1, 1), w, 0, 0, samples) = color(2/3, 2/3, 2/3)

  @property @for:Motion.atRest @for:Motion.rayAtRest @for:Motion.sweep
  Scenario: Any shape can move in any way
    Hint: A spin may be negative or tiny, its centre may be anywhere, and a shape may spin without
    travelling.
    Then "Points and rays go back to rest together" holds for 80 inputs:
      """
      Given m ← any motion
      And r ← any local_ray
      And time ← any fraction
      Then [at_rest(m, r.origin, time), at_rest(m, r.origin, any fraction), ray_at_rest(m, r, time)] agrees with the reference
      And position(ray_at_rest(m, r, time), 2) = at_rest(m, position(r, 2), time)
      """
    And "With no spin, the swept box is the smallest" holds for 40 inputs:
      """
      Given m ← motion(any travel, 0, any direction, any point)
      And corner ← any point
      And box ← bounding_box(corner, corner + any box_diagonal)
      Then [sweep(m, box), sweep(m, bounding_box(corner, corner))] agrees with the reference
      """
    And "The swept box holds a corner of the box at any time" holds for 120 inputs:
      """
      Given travel ← any travel
      And spin ← any spin
      And axis ← any unit_vector
      And center ← any point
      And time ← any of [any fraction, 0, 1]
      And least ← any point
      And diagonal ← any box_diagonal
      And corner ← least + scaling(any of [0, 1], any of [0, 1], any of [0, 1]) * diagonal
      When box ← sweep(motion(travel, spin, axis, center), bounding_box(least, least + diagonal))
      And moved ← center + travel * time + rotate_about(axis, spin * time, corner - center)
      And margin ← vector(1, 1, 1) * 0.000001
      Then box_contains_point(bounding_box(box.min - margin, box.max + margin), moved) is true
      """
    And "A moving solid is hit where it is at that time" holds for 50 inputs:
      """
      Given g ← group(moving(any solid, any motion), transform=any small_move)
      And time ← any number from 0 to 0.5
      And r ← ray_through(any far_point, point(0, 0, 0))
      When h ← hit(sorted(intersect_at_time(g, r, time)))
      And assuming h is set
      Then [h.t, normalize(normal_at_time(h.object, position(r, h.t), time))] agrees with the reference
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("motion") agrees with the reference
      And defaults_of("moving shape at (1, 2, 3)") agrees with the reference
      """
