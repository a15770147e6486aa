@chapter-08
Feature: What is left in a shadow

  Background:
    Given w ← world()
    And w.light ← point_light(point(2, 10, 1), color(1, 1, 1))

  @for:lighting
  Scenario: In shadow only the ambient light is left
    Hint: Multiply the diffuse and the specular light by visibility, and leave the ambient alone.
    Given m ← material() with:
      | color   | (0.5, 1, 0.25) |
      | ambient | 0.2            |
    And up ← vector(0, 1, 0)
    Then lighting(m, w.light, point(2, 0, 1), up, up, 0) = color(0.1, 0.2, 0.05)
    And lighting(m, w.light, point(2, 0, 1), up, up, 1) = color(1.45, 2, 1.175)
