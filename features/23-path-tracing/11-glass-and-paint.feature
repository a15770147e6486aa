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
    Hint: Unless the number that picks a part is rescaled, each part covers only a piece of its lobe.
    Given paint ← mixture([chalk, varnish])
    Then sample_of(paint, square) is distributed as stated_pdf(paint)
    When b ← sample_of(paint, uv(0.18, 0.1))
    Then b.pdf = pdf_of(paint, b.direction)
    And b.weight * b.pdf = eval_of(paint, b.direction)

  @for:Mixture.sample
  Scenario: Each part is picked by its strength
    Hint: The strengths here are 0.8, 0.5 and 0.3, and only the second part transmits.
    Given all ← mixture([chalk, specular_bsdf(behind, color(0.5, 0.2, 0.1), true), varnish])
    Then sample_of(all, square).is_transmission averages 0.5 / 1.6 within 0.005

  @for:Mixture.sample
  Scenario: A delta part makes up for the times that it is not chosen
    Hint: One part is picked a quarter of the time, and the other three quarters. So both give this weight.
    Given faint ← specular_bsdf(behind, color(0.2, 0.1, 0), true)
    And strong ← specular_bsdf(behind, color(0.6, 0.3, 0), true)
    When b ← sample_of(mixture([faint, strong]), uv(0.9, 0.1))
    Then b.direction = behind
    And b.weight = color(0.8, 0.4, 0)
    And b.pdf = infinity
    And b.is_transmission is true

  @property @for:glassOf @for:Mixture.pdf @for:Mixture.sample
  Scenario: Glass and mixtures lose no light
    Hint: Divide by the total strength, which is seldom 1. The weight of a part that is no delta
    comes from the whole mixture.
    Then "Glass divides its weight, going in or out" holds for 100 inputs:
      """
      Given n ← any unit_vector
      And spot ← patch(material(), n, to_world(n, any upward), any number from 1 to 2.5, any number from 1 to 2.5)
      Then glass_of(spot, any fraction) agrees with the reference
      """
    And "A mixture's pdf counts every part" holds for 60 inputs:
      """
      Given all ← mixture(any list of 1 to 4: any of [any smooth_bsdf, any smooth_bsdf, any delta_bsdf])
      Then pdf_of(all, any unit_vector) agrees with the reference
      """
    And "All of the parts weigh a sample" holds for 60 inputs:
      """
      Given all ← mixture(any list of 1 to 4: any smooth_bsdf)
      And s ← any random_square
      When b ← sample_of(all, s)
      Then b is set
      And b = sample_like(b, all)
      And sample_of(all, s) = b
      """
    And "The samples follow that pdf" holds for 2 inputs:
      """
      Given all ← mixture([any smooth_bsdf, any smooth_bsdf, any smooth_bsdf])
      Then sample_of(all, square) is distributed as stated_pdf(all)
      """
    And "On average, a mixture weighs as much as its parts together" holds for 2 inputs:
      """
      Given a ← any delta_bsdf
      And b ← any delta_bsdf
      And c ← any lit_color
      And all ← mixture([a, matte(c, any unit_vector), b])
      Then sample_of(all, square).weight averages a.weight + b.weight + c within 0.02
      """
