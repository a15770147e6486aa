@chapter-23
Feature: Russian roulette

  Background: A ray comes down to the origin, on an emissive floor.
    Given floor ← plane() with:
      | material.color    | (0.8, 0.4, 0.2)      |
      | material.diffuse  | 1                    |
      | material.specular | 0                    |
      | material.emission | color(0.1, 0.2, 0.3) |
    And w ← world()
    And floor is added to w
    And r ← ray(point(3, 4, 0), vector(-0.6, -0.8, 0))
    And black ← color(0, 0, 0)
    And white ← color(1, 1, 1)

  @for:russianRoulette
  Scenario: A weak path is likely to end, and counts for more if it does not
    Hint: Without the division, every picture comes out too dark.
    Given p ← path(w, r) with:
      | bounces    | 9                      |
      | throughput | color(0.1, 0.02, 0.06) |
    And set_random(p, "survival", 0.4)
    Then russian_roulette(p) is false
    Given set_random(p, "survival", 0.39)
    Then russian_roulette(p) is true
    And p.throughput = color(0.25, 0.05, 0.15)

  @for:russianRoulette
  Scenario: A young path goes on, unless it is black
    Given p ← path(w, r)
    And p.throughput ← color(0.4, 0.1, 0.25)
    Then russian_roulette(p) is true
    And p.throughput = color(0.4, 0.1, 0.25)
    Given p.throughput ← black
    Then russian_roulette(p) is false

  @for:scatter
  Scenario: A path ends on a black surface
    Hint: scatter grows here. Play russianRoulette after the path has advanced.
    Then scatter(path(w, r), path_vertex(point(0, 0, 0), matte(black, vector(0, 0, 1)))) is false

  @for:russianRoulette
  Scenario: Between two glowing walls, roulette loses no light
    Hint: This is the furnace test. It is an average of random paths, so it need only be near.
    Given front ← plane() with:
      | transform         | translation(0, 0, -1) * rotation_x(π / 2) |
      | material.color    | (0.75, 0.5, 0.2)                          |
      | material.diffuse  | 1                                         |
      | material.specular | 0                                         |
      | material.emission | color(0.2, 0.2, 0.2)                      |
    And back ← plane() with:
      | transform | translation(0, 0, 1) * rotation_x(π / 2) |
      | material  | front.material                           |
    And furnace ← world()
    And front is added to furnace
    And back is added to furnace
    When picture ← render_by(camera(1, 1, 1), furnace, "path", 300, 60)
    Then is_near(pixel_at(picture, 0, 0), color(0.8, 0.4, 0.25), 0.05) is true

  @for:tracePath
  Scenario: Between two floors, each bounce adds less, until Russian roulette ends the path
    Hint: This path adds the emission seven times, and ends at its seventh bounce.
    Given ceiling ← plane() with:
      | transform | translation(0, 9, 0) |
      | material  | floor.material       |
    And ceiling is added to w
    And p ← path(w, r, 60)
    And set_random(p, "survival", 0.9)
    When trace_path(p)
    Then p.radiance = color(0.39514, 0.33279, 0.375)

  @property @for:russianRoulette @for:scatter
  Scenario: Roulette is fair to any path
    Hint: Ask survivalProbability once, before the throughput changes. In scatter, play only after
    the path has advanced.
    Then "A survivor makes up for those that end" holds for 120 inputs:
      """
      Given p ← path(world(), any ray, bounces=any of [3, 2, 9, 600], throughput=any color * any of [0.3, 0.1, 1, 5])
      And set_random(p, "survival", any random_number)
      When goes_on ← russian_roulette(p)
      Then goes_on agrees with the reference
      And assuming goes_on is true
      And p.throughput agrees with the reference
      """
    And "The bounce's own weight counts towards the chance" holds for 100 inputs:
      """
      Given p ← path(world(), any ray, bounces=any integer from 0 to 5, throughput=any lit_color * any of [0.3, 1])
      And set_random(p, "survival", any random_number)
      When goes_on ← scatter(p, path_vertex(any point, any even_bsdf))
      Then goes_on agrees with the reference
      And assuming goes_on is true
      And [p.throughput, p.bounces] agrees with the reference
      """
    And "A path has no limit on its length but roulette" holds for 6 inputs:
      """
      Given wall ← material(color=color(1, 1, 1) - any color * 0.1, diffuse=1, specular=0, emission=any emitted)
      And w ← world(objects=[plane(material=wall), plane(transform=translation(0, 2, 0), material=wall)])
      And p ← path(w, ray(point(0, 1, 0), vector(0, -1, 0)), 200)
      When trace_path(p)
      Then p.radiance agrees with the reference
      """
