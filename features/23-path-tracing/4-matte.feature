@chapter-23
Feature: The rendering equation

  Background:
    Given up ← vector(0, 0, 1)
    And eye ← vector(0.6, 0, 0.8)
    And across ← vector(-2, 1, 2) / 3
    And behind ← vector(-12, 4, -3) / 13
    And black ← color(0, 0, 0)
    And chalk ← matte(color(0.8, 0.4, 0.2), up)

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

  @for:Matte.eval @stricter
  Scenario: Under an even white sky, it shows exactly its albedo
    Hint: This adds eval up over all directions. Without the π it is 3.14 times too much, and without the cosine twice.
    Then albedo_of(chalk) = color(0.8, 0.4, 0.2)

  @for:Matte.sample
  Scenario: So the weight of each of its samples is just the albedo
    Hint: The cosine and π are in both eval and the pdf, and cancel.
    When b ← sample_of(chalk, uv(0.36, 0.1))
    Then b.weight = color(0.8, 0.4, 0.2)
    And b.pdf = b.direction.z / π

  @for:Matte.sample
  Scenario: Samples lie round the normal, wherever that points
    Hint: Turn the direction with toWorld(this.normalv, …).
    Then sample_of(matte(black, eye), square) is distributed as cosine_lobe(1, eye)

  @property @for:Matte.pdf @for:Matte.eval @for:Matte.sample
  Scenario: A matte surface's three methods agree with each other
    Hint: A sample's pdf is that of its direction in the world, and not round the z axis.
    Then "The pdf and eval follow the cosine" holds for 100 inputs:
      """
      Given chalk ← matte(any color, any unit_vector)
      And lightv ← any unit_vector
      Then [pdf_of(chalk, lightv), eval_of(chalk, lightv)] agrees with the reference
      """
    And "A sample's weight is eval over the pdf" holds for 80 inputs:
      """
      Given albedo ← any color
      And chalk ← matte(albedo, any unit_vector)
      And s ← any random_square
      When b ← sample_of(chalk, s)
      Then b.pdf = pdf_of(chalk, b.direction)
      And b.weight = albedo
      And b.is_transmission is false
      And sample_of(chalk, s) = b
      """
    And "The samples are cosine-weighted round any normal" holds for 2 inputs:
      """
      Given n ← to_world(any axis, any steep)
      Then sample_of(matte(any lit_color, n), square) is distributed as cosine_lobe(1, n)
      And sample_of(matte(any lit_color, -n), square) is distributed as cosine_lobe(1, -n)
      """
    And "Settings that are left out have their usual values" holds for 2 inputs:
      """
      Then defaults_of("BSDF sample") agrees with the reference
      """
