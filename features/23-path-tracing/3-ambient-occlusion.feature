@chapter-23
Feature: Ambient occlusion

  @for:sampleCosineHemisphere
  Scenario: Cosine-weighted directions favour the normal
    Hint: z = √u has the same pdf, but other noise. u must be the fraction of all samples that are nearer the axis.
    Then sample_cosine_hemisphere(uv(0.36, 0.1)) = vector(0.48541, 0.35267, 0.8)

  @for:isUnoccluded
  Scenario: Ambient occlusion looks only so far
    Hint: This direction has a cosine of 0.8 with the normal, so the ceiling is 5 away.
    Given floor ← plane()
    And w ← world()
    And floor is added to w
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And ceiling ← plane() with:
      | transform | translation(0, 4, 0) |
    And ceiling is added to w
    And comps ← prepare_computations(intersection(5, floor), r)
    Then is_unoccluded(w, comps, uv(0.36, 0.1), 4.9) is true
    And is_unoccluded(w, comps, uv(0.36, 0.1), 5.1) is false
