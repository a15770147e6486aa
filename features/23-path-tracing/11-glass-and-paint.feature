@chapter-23
Feature: Mirrors, glass and paint

  Background:
    Given up ← vector(0, 0, 1)
    And eye ← vector(0.6, 0, 0.8)
    And across ← vector(-2, 1, 2) / 3
    And behind ← vector(-12, 4, -3) / 13
    And chalk ← matte(color(0.8, 0.4, 0.2), up)
    And varnish ← glossy(color(0.3, 0.3, 0.3), 5, up, eye)

  @for:glassOf
  Scenario: Glass is a mirror and a window
    Hint: Light that leaves a denser medium spreads into a wider cone: hence (n1 / n2)².
    When parts ← glass_of(patch(material(), up, eye, 1.2, 1.5), 0.9)
    Then parts.count = 2
    And parts[0].direction = vector(-0.6, 0, 0.8)
    And parts[0].weight = color(0.01293, 0.01293, 0.01293)
    And parts[0].is_transmission is false
    And parts[1].direction = vector(-0.48, 0, -0.87727)
    And parts[1].weight = color(0.56773, 0.56773, 0.56773)
    And parts[1].is_transmission is true

  @for:glassOf
  Scenario: Beyond the critical angle it is only a mirror
    When parts ← glass_of(patch(material(), up, eye, 2, 1), 0.9)
    Then parts.count = 1
    And parts[0].weight = color(0.9, 0.9, 0.9)

  @for:Mixture.pdf
  Scenario: A mixture's pdf is the weighted mean of its parts'
    Hint: The strengths here are 0.8, 0.3 and 0.5. The delta part's pdf is 0, but its strength counts.
    Then pdf_of(mixture([chalk, varnish, specular_bsdf(up, color(0.5, 0.2, 0.1))]), across) = 0.23291

  @for:Mixture.sample
  Scenario: One part chooses the direction, and all of them weigh it
    Hint: The first part has u from 0 to 0.5, so 0.18 becomes 0.36.
    Given all ← mixture([chalk, varnish, specular_bsdf(up, color(0.5, 0.2, 0.1))])
    When b ← sample_of(all, uv(0.18, 0.1))
    Then b.direction = vector(0.48541, 0.35267, 0.8)
    And b.pdf = 0.12825
    And b.weight = color(1.59923, 0.80499, 0.40788)
    And sample_of(all, uv(0.55625, 0.1)).direction = vector(-0.34868, 0.19679, 0.91635)

  @for:Mixture.sample
  Scenario: A delta part makes up for the times that it is not chosen
    When b ← sample_of(mixture([chalk, varnish, specular_bsdf(behind, color(0.5, 0.2, 0.1), true)]), uv(0.9, 0.1))
    Then b.direction = behind
    And b.weight = color(1.6, 0.64, 0.32)
    And b.pdf = infinity
    And b.is_transmission is true
