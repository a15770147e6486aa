@chapter-15
Feature: Models from OBJ files

  @for:splitFields
  Scenario: A line is split into its words
    Then split_fields("v 1 -2.5 3") = ["v", "1", "-2.5", "3"]

  @for:splitFields
  Scenario: Any white space separates words, and none of it makes a word
    Hint: split(" ") gives an empty word for a double space and leaves a Windows line's \r stuck
    to the last one. Look for the words, and not for the gaps.
    Then split_fields("  v  1\t2   3 \r") = ["v", "1", "2", "3"]
    And split_fields(" \r") is empty
    And split_fields("") is empty

  @for:readStatement
  Scenario: Lines that mean nothing to us are counted and passed over
    Given file ← a file containing:
      """
      # A comment is not counted, and neither is a blank line.

      mtllib kite.mtl
      vt 0.5 0.5
      s off
      """
    When parser ← parse_obj_file(file)
    Then parser should have ignored 3 lines
    And parser.vertices is empty

  @for:readStatement
  Scenario: Vertices become points and normals become vectors, each in a list of its own
    Given file ← a file containing:
      """
      v 2 -0.5 7
      vn 0 0.6 -0.8
      v   1e-2 3.0 -4
      """
    When parser ← parse_obj_file(file)
    Then parser.vertices[1] = point(2, -0.5, 7)
    And parser.vertices[2] = point(0.01, 3, -4)
    And parser.normals[1] = vector(0, 0.6, -0.8)
    And parser should have ignored 0 lines

  @for:parseCorner
  Scenario: A corner names a vertex, and perhaps a normal
    Hint: The normal's index is the third part, and the second part may be empty.
    Given parser ← parse_obj_file("v 1 0 0\nv 0 2 0\nvn 1 0 0\nvn 0 1 0\nvn 0 0 1")
    Then parse_corner(parser, "2").vertex = point(0, 2, 0)
    And parse_corner(parser, "2").normal is nothing
    And parse_corner(parser, "1/2").normal is nothing
    And parse_corner(parser, "1//3").normal = vector(0, 0, 1)
    And parse_corner(parser, "1/77/2").normal = vector(0, 1, 0)
    And parse_corner(parser, "-1/77/2").vertex = point(0, 2, 0)

  @for:fanTriangulation @for:readStatement
  Scenario: A face becomes a fan of triangles around its first corner
    Given file ← a file containing:
      """
      v 0 0 0
      v 4 0 0
      v 5 3 0
      v 2 5 0
      v -1 3 0
      f 2 3 4 5 1
      """
    When parser ← parse_obj_file(file)
    And v ← parser.vertices
    Then parser.default_group.count = 3
    And first child of parser.default_group = triangle(v[2], v[3], v[4])
    And second child of parser.default_group = triangle(v[2], v[4], v[5])
    And third child of parser.default_group = triangle(v[2], v[5], v[1])

  @for:fanTriangulation
  Scenario: Every triangle of a fan keeps the normals of its own corners
    Hint: A corner is a vertex and its normal. Take both from the same three corners.
    Given file ← a file containing:
      """
      v 0 0 0
      v 1 0 0
      v 1 1 0
      v 0 1 0
      vn 0.6 0 -0.8
      vn 0 0.6 -0.8
      vn -0.6 0 -0.8
      vn 0 -0.6 -0.8
      f 1//4 2//1 3//2 4//3
      """
    When parser ← parse_obj_file(file)
    And v ← parser.vertices
    And n ← parser.normals
    Then parser.default_group[0] = smooth_triangle(v[1], v[2], v[3], n[4], n[1], n[2])
    And parser.default_group[1] = smooth_triangle(v[1], v[3], v[4], n[4], n[2], n[3])

  @for:fanTriangulation
  Scenario Outline: The face "<face>" lacks a normal, and so is flat
    Given parser ← parse_obj_file("v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0 0 1\nf <face>")
    And v ← parser.vertices
    Then parser.default_group[0] = triangle(v[1], v[2], v[3])

    Examples:
      | face        |
      | 1 2//1 3//1 |
      | 1//1 2 3//1 |
      | 1//1 2//1 3 |

  @for:fanTriangulation
  Scenario: Triangles with no area are left out, but tiny ones are not
    Hint: The cross product of two edges has length 0 when there is no area. Do not use EPSILON.
    Given file ← a file containing:
      """
      v 0 0 0
      v 0.00001 0 0
      v 0.00002 0 0
      v 0 0.00001 0
      f 1 2 3 4
      f 1 1 4
      """
    Then parse_obj_file(file).default_group.count = 1

  @for:readStatement @for:fanTriangulation
  Scenario: A face may have a great many corners
    Hint: push(...triangles) makes each triangle an argument, and there is only room for so many. Loop.
    Given file ← "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1" + repeated(" 2 3", 65000)
    Then parse_obj_file(file).default_group.count = 129999

  @for:readStatement
  Scenario: Faces go into the group that was named last
    Hint: file.startGroup takes the whole name, spaces and all. Add faces to file.currentGroup.
    Given file ← a file containing:
      """
      v 0 0 0
      v 1 0 0
      v 0 1 0
      v 0 0 1
      g left wing
      f 1 2 3
      g tail
      f 1 2 4
      g left wing
      f 1 3 4
      """
    When parser ← parse_obj_file(file)
    And wing ← "left wing" from parser
    And tail ← "tail" from parser
    Then wing.count = 2
    And tail.count = 1
    And tail[0].p3 = point(0, 0, 1)
    And parser.default_group is empty

  @for:objToGroup
  Scenario: The model is a group of the groups that have faces
    Given parser ← parse_obj_file("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\ng unused\ng sail\nf 3 2 1")
    When model ← obj_to_group(parser)
    Then model.count = 2
    And model[0] is the same object as parser.default_group
    And model includes "sail" from parser

  @for:objToGroup @for:refractiveIndices
  Scenario: A glass model is one solid, entered by one face and left by another
    Hint: Make the group with isSolid, and let refractiveIndices compare object.solid.
    Given file ← a file containing:
      """
      v 0 0 0
      v 4 0 0
      v 0 4 0
      v 0 0 4
      f 1 2 3
      f 1 2 4
      f 1 3 4
      f 2 3 4
      """
    And gem ← obj_to_group(parse_obj_file(file)) with:
      | material | glass_sphere().material |
    And r ← ray(point(1, 1, -1), vector(0, 0, 1))
    When xs ← intersect(gem, r)
    And comps ← prepare_computations(xs[1], r, xs)
    Then xs = [1, 3]
    And comps.n1 = 1.5
    And comps.n2 = 1

  @property @for:splitFields @for:parseCorner @for:fanTriangulation @for:readStatement @for:objToGroup
  Scenario: Any OBJ file can be read
    Hint: A keyword is a whole word, an index may be negative or have several digits, and each file
    starts afresh.
    Then "Words are found between any blanks" holds for 60 inputs:
      """
      Given line ← any of ["", any blank] + joined(any list of 0 to 7: any obj_word, any blank) + any of ["", any blank, "\r"]
      Then split_fields(line) agrees with the reference
      """
    And "An index counts from the start, or back from the end" holds for 60 inputs:
      """
      Given parser ← parse_obj_file(repeated("v 1 0 0\nv 0 2 0\nv 0 0 3\nvn 0 1 0\nvn 1 0 0\nvn 0 0 1\n", 4))
      And v ← any integer from 1 to 12 * any of [1, -1]
      And vn ← any integer from 1 to 12 * any of [1, -1]
      And field ← joined(any of [[v], [v, 7], [v, "", vn], [v, 70, vn]], "/")
      Then parse_corner(parser, field) agrees with the reference
      """
    And "A face of any size is a fan of triangles" holds for 40 inputs:
      """
      Given k ← any of [1, 1000, 0.00001, 0.0000001]
      And vertices ← joined(any list of 5 to 6: joined(["v", k * any number, k * any number, k * any number], " "), "\n")
      And parser ← parse_obj_file(vertices + "\nvn 1 0 0\nvn 0 1 0\nvn 0 0 1\n" + any obj_face)
      Then faces_of(parser.default_group) agrees with the reference
      """
    And "Statements come in any order, and each face goes into its group" holds for 50 inputs:
      """
      Given start ← "v 0 0 0\nv 4 0 0\nv 5 3 1\nv 2 5 0\nv -1 3 2\nvn 1 0 0\nvn 0 1 0\nvn 0 0 1\n"
      And parser ← parse_obj_file(start + joined(any list of 0 to 8: any obj_statement, any of ["\n", "\r\n"]))
      Then contents_of(parser) agrees with the reference
      When model ← obj_to_group(parser)
      Then faces_of(model) agrees with the reference
      And assuming model.count > 0
      And model[model.count - 1][0].solid is the same object as model
      """
