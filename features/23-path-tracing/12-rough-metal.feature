@chapter-23
Feature: Rough metal

  Background:
    Given up ← vector(0, 0, 1)
    And eye ← vector(0.6, 0, 0.8)
    And across ← vector(-2, 1, 2) / 3
    And behind ← vector(-12, 4, -3) / 13
    And black ← color(0, 0, 0)
    And m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | metal     | true            |
      | roughness | 0.3             |
    And brass ← rough_metal(patch(m, up, eye, 1, 1))

  @for:sampleGgxNormal
  Scenario: With a small α², most microfacet normals are near the axis
    Hint: z² is (1 - u) / (1 + (α² - 1) · u), and atHeight wants z.
    Then sample_ggx_normal(square, 0.2) is distributed as ggx_normals(0.2)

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
    Hint: A microfacet that faces away from the eye gives no sample.
    Then sample_of(brass, square) is distributed as stated_pdf(brass)
    When b ← sample_of(brass, uv(0.3, 0.1))
    Then b = sample_like(b, brass)

  @for:Mixture.sample
  Scenario: If the chosen part has no sample, neither has the mixture
    Then sample_of(mixture([absorber(), absorber()]), uv(0.55, 0.5)) is nothing

  @for:scatter
  Scenario: A path ends on a surface that gives no sample
    Given p ← path(world(), ray(point(0, 0, 0), up))
    Then scatter(p, path_vertex(point(0, 0, 0), absorber())) is false

  @property @for:sampleGgxNormal @for:RoughMetal.eval @for:RoughMetal.pdf @for:RoughMetal.sample
  Scenario: Metal of any roughness agrees with its samples
    Hint: Fresnel and the rate of exchange take the cosine with the half vector. Masking takes that
    with the normal.
    Then "The microfacet normals follow GGX" holds for 2 inputs:
      """
      Given rough ← any number from 1.2 to 4
      And polished ← any positive * 0.00001
      Then sample_ggx_normal(square, rough) is distributed as ggx_normals(rough)
      And sample_ggx_normal(square, polished) is distributed as ggx_normals(polished)
      """
    And "The BRDF and the pdf follow the half vector" holds for 120 inputs:
      """
      Given n ← any unit_vector
      And eye ← to_world(n, any upward)
      And m ← material(color=any lit_color, metal=true, roughness=any number from 0.01 to 0.6)
      And brass ← rough_metal(patch(m, n, eye, 1, 1))
      And lightv ← any of [any unit_vector, normalize(reflect(-eye, n) + any slight_offset)]
      And assuming magnitude(eye + lightv) > 0.01
      Then [eval_of(brass, lightv), pdf_of(brass, lightv)] agrees with the reference
      When b ← sample_of(brass, any random_square)
      Then b = sample_like(b, brass) within 0.01
      """
    And "The samples follow that pdf" holds for 2 inputs:
      """
      Given n ← any unit_vector
      And m ← material(metal=true, roughness=any number from 0.15 to 0.35)
      And brass ← rough_metal(patch(m, n, to_world(n, any steep), 1, 1))
      Then sample_of(brass, square) is distributed as stated_pdf(brass)
      """
