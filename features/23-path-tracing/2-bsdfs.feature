@chapter-23
Feature: BSDFs

  Background:
    Given up ← vector(0, 0, 1)
    And eye ← vector(0.6, 0, 0.8)
    And across ← vector(-2, 1, 2) / 3
    And behind ← vector(-12, 4, -3) / 13
    And black ← color(0, 0, 0)
    And chalk ← matte(color(0.8, 0.4, 0.2), up)
    And varnish ← glossy(color(0.3, 0.3, 0.3), 5, up, eye)
    And m ← material() with:
      | color     | (0.9, 0.5, 0.2) |
      | metal     | true            |
      | roughness | 0.3             |
    And brass ← rough_metal(patch(m, up, eye, 1, 1))

  @for:Matte.pdf
  Scenario: A matte surface chooses directions by their cosine
    Hint: The cosine integrates to π over the hemisphere, and a pdf must integrate to 1.
    Then pdf_of(chalk, across) = 2 / (3 * π)
    And pdf_of(chalk, behind) = 0

  @for:Matte.eval
  Scenario: It reflects no more than its albedo
    Hint: The BRDF is the albedo over π. Then multiply by the cosine.
    Then eval_of(chalk, across) = color(0.16977, 0.08488, 0.04244)
    And eval_of(chalk, behind) = black

  @for:Matte.sample
  Scenario: So the weight of each of its samples is just the albedo
    Hint: The cosine and π are in both eval and the pdf, and cancel.
    When b ← sample_of(chalk, uv(0.36, 0.1))
    Then b.direction = vector(0.48541, 0.35267, 0.8)
    And b.weight = color(0.8, 0.4, 0.2)
    And b.pdf = 0.8 / π

  @for:Matte.sample
  Scenario: Samples lie round the normal, wherever that points
    Hint: Turn the direction with toWorld(this.normalv, …).
    Then sample_of(matte(black, eye), uv(0.36, 0.1)).direction = vector(0.86833, 0.35267, 0.34875)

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

  @for:glassOf
  Scenario: Glass is a mirror and a window
    Hint: Light that goes into a denser medium is squeezed into a narrower cone: hence (n1 / n2)².
    When parts ← glass_of(patch(m, up, eye, 1.2, 1.5), 0.9)
    Then parts.count = 2
    And parts[0].direction = vector(-0.6, 0, 0.8)
    And parts[0].weight = color(0.01293, 0.01293, 0.01293)
    And parts[0].is_transmission is false
    And parts[1].direction = vector(-0.48, 0, -0.87727)
    And parts[1].weight = color(0.56773, 0.56773, 0.56773)
    And parts[1].is_transmission is true

  @for:glassOf
  Scenario: Beyond the critical angle it is only a mirror
    When parts ← glass_of(patch(m, up, eye, 2, 1), 0.9)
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

  @for:Mixture.sample
  Scenario: If the chosen part has no sample, neither has the mixture
    Then sample_of(mixture([brass, chalk]), uv(0.55, 0.5)) is nothing
