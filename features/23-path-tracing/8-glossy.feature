@chapter-23
Feature: Glossy surfaces

  Background:
    Given up ← vector(0, 0, 1)
    And eye ← vector(0.6, 0, 0.8)
    And across ← vector(-2, 1, 2) / 3
    And behind ← vector(-12, 4, -3) / 13
    And black ← color(0, 0, 0)
    And chalk ← matte(color(0.8, 0.4, 0.2), up)
    And varnish ← glossy(color(0.3, 0.3, 0.3), 5, up, eye)

  @for:samplePhongLobe
  Scenario: A higher power keeps closer to the axis
    Hint: The root is by power + 1.
    Then sample_phong_lobe(square, 5) is distributed as cosine_lobe(5)

  @for:Glossy.pdf
  Scenario: A glossy lobe lies round the mirror's direction
    Hint: It may reach behind the surface. It ends at a right angle from its axis.
    Then pdf_of(varnish, across) = 0.67632
    And pdf_of(varnish, behind) = 0.00655
    And pdf_of(varnish, vector(1, 0, 0)) = 0

  @for:Glossy.eval
  Scenario: A glossy surface takes no light from behind
    Hint: The BRDF has power + 2 where the pdf has power + 1.
    Then eval_of(varnish, across) = color(0.15781, 0.15781, 0.15781)
    And eval_of(varnish, behind) = black

  @for:sampleToward
  Scenario: A sample's weight is eval over the pdf
    When b ← sample_toward(across, varnish)
    Then b.direction = across
    And b.pdf = 0.67632
    And b.weight = color(0.23333, 0.23333, 0.23333)

  @for:sampleToward
  Scenario: There is no sample in a direction that is never chosen
    Hint: Dividing by 0 would give NaN.
    Then sample_toward(behind, chalk) is nothing

  @property @for:samplePhongLobe @for:Glossy.pdf @for:Glossy.eval @for:sampleToward
  Scenario: A lobe of any power agrees with its samples
    Hint: The power need not be a whole number, and an even power must not make a negative cosine
    count.
    Then "The samples follow the lobe" holds for 2 inputs:
      """
      Given low ← any number from 0 to 2
      And high ← any number from 200 to 3000
      Then sample_phong_lobe(square, low) is distributed as cosine_lobe(low)
      And sample_phong_lobe(square, high) is distributed as cosine_lobe(high)
      """
    And "The lobe lies round the mirror's direction" holds for 140 inputs:
      """
      Given n ← any unit_vector
      And varnish ← glossy(any color, any of [any lobe_power, 2], n, to_world(n, any upward))
      And lightv ← any of [any unit_vector, normalize(varnish.reflectv + any slight_offset)]
      Then [pdf_of(varnish, lightv), eval_of(varnish, lightv)] agrees with the reference
      """
    And "A sample's weight is eval over the pdf, however small that is" holds for 80 inputs:
      """
      Given bsdf ← any smooth_bsdf
      Then sample_toward(any unit_vector, bsdf) agrees with the reference
      """
