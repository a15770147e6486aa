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
    Hint: The root is by power + 1, and u must be the fraction of all samples that are nearer the axis.
    Then sample_phong_lobe(uv(0.3, 0.1), 5) = vector(0.27086, 0.19679, 0.94229)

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
    When b ← sample_of(varnish, uv(0.3, 0.1))
    Then b.direction = vector(-0.34868, 0.19679, 0.91635)
    And b.pdf = 0.70939
    And b.weight = color(0.32072, 0.32072, 0.32072)

  @for:sampleToward
  Scenario: There is no sample in a direction that is never chosen
    Hint: Dividing by 0 would give NaN.
    Then sample_toward(behind, chalk) is nothing
