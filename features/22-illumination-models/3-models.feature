@chapter-22
Feature: Five illumination models

  Background:
    Given m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | diffuse   | 0.7             |
      | specular  | 0.6             |
      | roughness | 0.3             |
    And up ← vector(0, 1, 0)
    And p ← patch(m, up, vector(0.6, 0.8, 0), 1, 1.5)
    And across ← vector(-2, 2, 1) / 3
    And low ← vector(12, 3, 4) / 13
    And behind ← vector(-12, -1, 12) / 17
    And black ← color(0, 0, 0)

  @for:diffuseTerm
  Scenario: Bouknight's surfaces are only diffuse
    Hint: The cosine counts as 0 for a light behind the surface.
    Then lit(illumination("bouknight"), p, across) = color(0.42, 0.23333, 0.09333)
    And lit(illumination("bouknight"), p, behind) = black

  @for:PhongModel.lit
  Scenario: Phong adds a white highlight round the light's reflection
    Hint: Its power is the halvingPower of twice the half angle.
    Then lit(illumination("phong"), p, across) = color(0.88769, 0.70103, 0.56103)

  @for:PhongModel.lit
  Scenario: Phong's highlight ends at a right angle, and at the horizon
    Then lit(illumination("phong"), p, low) = color(0.14538, 0.08077, 0.03231)
    And lit(illumination("phong"), p, vector(-1, 0, 0)) = black

  @for:BlinnModel.lit
  Scenario: Blinn's highlight counts microfacets
    Hint: Divide by the cosine between the normal and the eye, and not the light.
    Then lit(illumination("blinn"), p, across) = color(0.9865, 0.79983, 0.65983)

  @for:BlinnModel.lit
  Scenario: Microfacets that are in shadow add nothing to it
    Hint: Multiply by patch.maskingShadowing(lightv).
    Then lit(illumination("blinn"), p, low) = color(0.15661, 0.092, 0.04354)
    And lit(illumination("blinn"), p, behind) = black

  @for:BlinnModel.lit
  Scenario: A metal's highlight has the metal's colour
    Hint: patch.tint(lightv) is a colour.
    Given m.metal ← true
    Then lit(illumination("blinn"), p, across) = color(0.90472, 0.50582, 0.21311)

  @for:WhittedModel.lit
  Scenario: Whitted's highlight goes by the half vector, and stays white
    Given m.metal ← true
    Then lit(illumination("whitted"), p, across) = color(0.82344, 0.63678, 0.49678)
    And lit(illumination("whitted"), p, vector(-1, 0, 0)) = black

  @for:HallModel.lit
  Scenario: Hall's highlight is tinted, and partly masked
    Hint: It is Blinn's, with another distribution and without the division.
    Given m.metal ← true
    And m.roughness ← 0.7
    Then lit(illumination("hall"), p, low) = color(0.18084, 0.10048, 0.04024)

  @for:PhongModel.lit @for:BlinnModel.lit @for:WhittedModel.lit @for:HallModel.lit
  Scenario: A light that shines in your eyes still lights the floor
    Hint: The normal decides what is in front. The eye has no say.
    Then lit(illumination("phong"), p, vector(-12, 3, 4) / 13) = color(0.34616, 0.28154, 0.23308)
    And lit(illumination("blinn"), p, vector(-12, 3, 4) / 13) = color(0.48016, 0.41554, 0.36708)
    And lit(illumination("whitted"), p, vector(-12, 3, 4) / 13) = color(0.30849, 0.24388, 0.19542)
    And lit(illumination("hall"), p, vector(-12, 3, 4) / 13) = color(0.36794, 0.30332, 0.25486)

  @for:highlightThrough
  Scenario: A light glints through rough glass
    Hint: The microfacet's normal is along n1 · eyev + n2 · lightv, turned to the eye's side.
    Given m.transparency ← 0.8
    Then highlight_through(p, vector(-4, -8, 1) / 9) = color(0.20361, 0.20361, 0.20361)
    And highlight_through(patch(m, up, vector(0.6, 0.8, 0), 1.5, 1.1), vector(-12, -4, 3) / 13) = color(0.10929, 0.10929, 0.10929)

  @for:highlightThrough
  Scenario: No microfacet can bend light further than Snell's law allows
    Hint: The eye must be in front of the microfacet, and the light behind it.
    Given m.transparency ← 0.8
    And m.roughness ← 0.7
    Then highlight_through(patch(m, up, vector(0.6, 0.8, 0), 1.5, 1), vector(0.8, -0.6, 0)) = black
    And highlight_through(p, vector(0.8, -0.6, 0)) = black

  @for:HallModel.lit
  Scenario: Hall alone sees a light behind the surface
    Hint: Hand such a light to highlightThrough.
    Given m.transparency ← 0.8
    Then lit(illumination("hall"), p, vector(-4, -8, 1) / 9) = color(0.20361, 0.20361, 0.20361)

  @for:HallModel.shares
  Scenario: Glass lets through what it does not mirror
    Hint: Only the transmitted weight is multiplied by the transparency.
    Given m.transparency ← 0.8
    When s ← shares(illumination("hall"), p)
    Then s.mirrored = color(0.04389, 0.04389, 0.04389)
    And s.transmitted = color(0.76488, 0.76488, 0.76488)

  @for:HallModel.shares
  Scenario: A metal mirrors in colour
    Given m.metal ← true
    When s ← shares(illumination("hall"), p)
    Then s.mirrored = color(0.8981, 0.50255, 0.21371)
    And s.transmitted = black

  @for:HallModel.shares
  Scenario: Paint mirrors only if it is reflective
    Then shares(illumination("hall"), p).mirrored = black
    Given m.reflective ← 0.04
    Then shares(illumination("hall"), p).mirrored = color(0.04389, 0.04389, 0.04389)
