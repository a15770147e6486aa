@chapter-06 @for:lighting
Feature: Materials on shapes

  Background:
    Given light ← point_light(point(0, 0, -9), color(1, 1, 1))
    And p ← point(0, 0, -1)
    And back ← vector(0, 0, -1)

  Scenario: A new shape is white, with ambient 0.1, diffuse 0.9 and specular 0.9
    Given s ← sphere()
    Then s.material = material()
    And lighting(s.material, s, light, p, back, back) = color(1.9, 1.9, 1.9)

  Scenario: Painting one shape does not paint the others
    Hint: Each shape needs a default material of its own, not one object shared by them all.
    Given first ← sphere()
    And second ← sphere()
    When first.material.color ← color(1, 0, 0)
    Then second.material is not the same object as first.material
    And lighting(first.material, first, light, p, back, back) = color(1.9, 0.9, 0.9)
    And lighting(second.material, second, light, p, back, back) = color(1.9, 1.9, 1.9)
