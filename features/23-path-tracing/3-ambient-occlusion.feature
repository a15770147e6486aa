@chapter-23
Feature: Ambient occlusion

  @for:sampleCosineHemisphere
  Scenario: Cosine-weighted directions favour the normal
    Hint: Points that are even over the disc are lifted to the dome, so z² is spread evenly.
    Then sample_cosine_hemisphere(square) is distributed as cosine_lobe(1)

  @for:isUnoccluded
  Scenario: Ambient occlusion looks only so far
    Hint: The ceiling is within 5 for cosines above 0.8. Those below get 0.8² of the samples.
    Given floor ← plane()
    And ceiling ← plane(transform=translation(0, 4, 0))
    And w ← world(objects=[floor, ceiling])
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And comps ← prepare_computations(intersection(5, floor), r)
    Then is_unoccluded(w, comps, uv(0.36, 0.1), 3.9) is true
    And is_unoccluded(w, comps, square, 5) averages 0.64 within 0.01

  @for:isUnoccluded @stricter
  Scenario: It looks all round the normal
    Hint: Overhead, this ball would block (3 / 5)² of the rays. Here that is times its cosine, 0.8.
    Given floor ← plane()
    And ball ← sphere(transform=translation(0, 4, 3) * scaling(3, 3, 3))
    And w ← world(objects=[floor, ball])
    And comps ← prepare_computations(intersection(5, floor), ray(point(3, 4, 0), vector(-0.6, -0.8, 0)))
    Then is_unoccluded(w, comps, square, 20) averages 1 - 0.36 * 0.8 within 0.01

  @property @for:sampleCosineHemisphere @for:isUnoccluded
  Scenario: Any surface looks round its own normal
    Hint: Start from overPoint, and turn the direction round normalv, which faces the eye.
    Then "A sample is a unit vector above the surface, and depends only on the square" holds for 60 inputs:
      """
      Given s ← any random_square
      When direction ← sample_cosine_hemisphere(s)
      Then direction is a vector
      And magnitude(direction) = 1
      And direction.z > 0
      And sample_cosine_hemisphere(s) = direction
      """
    And "A ball is open from outside, and closed from inside" holds for 70 inputs:
      """
      Given ball ← sphere(transform=any placement)
      And w ← world(objects=[ball])
      And r ← any ray
      And x ← hit(intersect(ball, r))
      And assuming x is set
      When comps ← prepare_computations(x, r)
      Then is_unoccluded(w, comps, any random_square, any number from 10 to 1000) != comps.inside
      """
    And "A ceiling at the height h leaves (h / reach)² of the rays free" holds for 2 inputs:
      """
      Given place ← any translation * any rotation
      And h ← any positive
      And reach ← h * any number from 1.1 to 3
      And floor ← plane(transform=place)
      And w ← world(objects=[floor, plane(transform=place * translation(0, h, 0))])
      And r ← transform(ray(point(3, 4, 0), vector(-0.6, -0.8, 0)), place)
      When comps ← prepare_computations(intersection(5, floor), r)
      Then is_unoccluded(w, comps, square, reach) averages pow(h / reach, 2) within 0.01
      """
