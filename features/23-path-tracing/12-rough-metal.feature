@chapter-23
Feature: Rough metal

  Background:
    Given up ← vector(0, 0, 1)
    And eye ← vector(0.6, 0, 0.8)
    And across ← vector(-2, 1, 2) / 3
    And behind ← vector(-12, 4, -3) / 13
    And black ← color(0, 0, 0)
    And chalk ← matte(color(0.8, 0.4, 0.2), up)
    And m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | metal     | true            |
      | roughness | 0.3             |
    And brass ← rough_metal(patch(m, up, eye, 1, 1))

  @for:sampleGgxNormal
  Scenario: With a small α², most microfacet normals are near the axis
    Hint: z² is (1 - u) / (1 + (α² - 1) · u), and atHeight wants z.
    Then sample_ggx_normal(uv(0.3, 0.1), 0.2) = vector(0.22731, 0.16515, 0.95971)

  @for:RoughMetal.eval
  Scenario: Rough metal multiplies the distribution, Fresnel and masking-shadowing
    Hint: The light's cosine is in the BRDF's denominator, and cancels. The eye's stays.
    Then eval_of(brass, across) = color(0.30856, 0.17346, 0.07624)
    And eval_of(brass, behind) = black

  @for:RoughMetal.pdf
  Scenario: Reflection spreads the microfacet normals' pdf out
    Hint: Divide by 4 times the cosine between the eye and the half vector.
    Then pdf_of(brass, across) = 0.38353

  @for:RoughMetal.sample
  Scenario: Rough metal samples a microfacet normal, and reflects the eye in it
    When b ← sample_of(brass, uv(0.3, 0.1))
    Then b.direction = vector(-0.21641, 0.2787, 0.93568)
    And b.weight = color(1.01792, 0.56641, 0.22997)
    And sample_of(brass, uv(0.99, 0.5)) is nothing

  @for:Mixture.sample
  Scenario: If the chosen part has no sample, neither has the mixture
    Then sample_of(mixture([brass, chalk]), uv(0.55, 0.5)) is nothing

  @for:scatter
  Scenario: A path ends on a surface that gives no sample
    Given p ← path(world(), ray(point(0, 0, 0), up))
    And set_random(p, "direction", 0.99, 0.5)
    Then scatter(p, path_vertex(point(0, 0, 0), brass)) is false
