@chapter-15
Feature: Meshes

  @for:Triangle.localNormalAt
  Scenario: The normal is the same all over the face
    Given t ← triangle(point(1, 1, 2), point(5, 1, 2), point(1, 4, 6))
    Then normalize(local_normal_at(t, point(2, 1, 2))) = vector(0, 0.8, -0.6)
    And normalize(local_normal_at(t, point(1, 4, 6))) = vector(0, 0.8, -0.6)

  @for:Triangle.localBounds
  Scenario: A triangle's box holds its three corners
    Given t ← triangle(point(-3, 2, -1), point(4, -6, -5), point(1, 7, -9))
    Then bounds_of(t) = bounding_box(min=point(-3, -6, -9) max=point(4, 7, -1))

  @property @for:Triangle.localNormalAt @for:Triangle.localBounds
  Scenario: Any triangle can be a face of a mesh
    Hint: Both methods answer in the triangle's object space, and leave its transform to their
    callers.
    Then "The box is the smallest that holds the corners" holds for 80 inputs:
      """
      Given zoom ← any zoom
      And tri ← triangle(zoom * any point, zoom * any point, zoom * any point, transform=any placement)
      Then bounds_of(tri) agrees with the reference
      """
    And "The normal stays at right angles to a face that is moved" holds for 50 inputs:
      """
      Given tri ← any triangle
      And set_transform(tri, any of [identity_matrix, any placement])
      And mesh ← group(tri, transform=any placement)
      And M ← mesh.transform * tri.transform
      And p ← tri.p1 + any inner_weight * tri.e1 + any inner_weight * tri.e2
      Then normalize(local_normal_at(tri, p)) agrees with the reference
      And normal_at(tri, M * p) agrees with the reference
      And dot(normal_at(tri, M * p), M * tri.e1) = 0
      """
    And "A mesh's box loses no face, not even a flat one" holds for 40 inputs:
      """
      Given mesh ← group() of any list of 1 to 3: any triangle
      And tri ← mesh[0]
      And target ← tri.p1 + any inner_weight * tri.e1 + any inner_weight * tri.e2
      Then ahead(intersect(mesh, ray_through(any far_point, target))) agrees with the reference
      """
