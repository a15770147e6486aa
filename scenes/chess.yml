# yaml-language-server: $schema=scene.schema.json
# Shapes that are defined once and used again, CSG, glass and a pattern inside a pattern.

- add: camera
  width: 800
  height: 450
  field-of-view: 0.72
  from: [2.2, 3, -7.2]
  to: [0, 0.72, 0]
  up: [0, 1, 0]

- { add: light, at: [-6, 9, -7], intensity: [0.85, 0.8, 0.72] }
- { add: light, at: [8, 5, -4], intensity: [0.25, 0.3, 0.4] }

- define: ivory
  value: { color: [0.98, 0.92, 0.78], ambient: 0.18, diffuse: 0.8, specular: 0.5, shininess: 80 }

- define: coral
  extend: ivory
  value: { color: [0.9, 0.25, 0.2] }

- define: glass
  value:
    color: [0.1, 0.5, 0.5]
    diffuse: 0.3
    reflective: 0.9
    transparency: 0.9
    refractive-index: 1.5

- define: disc
  value: { add: cylinder, min: 0, max: 1, closed: true }

- define: foot
  value:
    add: group
    children:
      - { add: disc, transform: [[scale, 0.5, 0.12, 0.5]] }
      - { add: sphere, transform: [[scale, 0.45, 0.14, 0.45], [translate, 0, 0.17, 0]] }

- define: pawn
  value:
    add: group
    children:
      - add: foot
      - {
          add: cone,
          min: -1,
          max: -0.3,
          transform: [[scale, 0.33, 1, 0.33], [translate, 0, 1.2, 0]],
        }
      - { add: sphere, transform: [[scale, 0.27, 0.06, 0.27], [translate, 0, 0.88, 0]] }
      - { add: sphere, transform: [[scale, 0.25, 0.25, 0.25], [translate, 0, 1.14, 0]] }

- define: slot
  value: { add: cube, transform: [[scale, 1, 0.1, 0.07], [translate, 0, 1.7, 0]] }

- define: rook
  value:
    add: group
    children:
      - add: foot
      - {
          add: cone,
          min: -4,
          max: -2.9,
          transform: [[scale, 0.09, 1, 0.09], [translate, 0, 4.2, 0]],
        }
      - add: csg
        operation: difference
        left: { type: disc, transform: [[scale, 0.4, 0.45, 0.4], [translate, 0, 1.28, 0]] }
        right:
          type: csg
          operation: union
          left: { type: disc, transform: [[scale, 0.28, 1, 0.28], [translate, 0, 1.5, 0]] }
          right:
            type: csg
            operation: union
            left: { type: slot }
            right: { type: slot, transform: [[rotate-y, PI/2]] }

- define: grain
  value:
    type: gradient
    colors: [[0.1, 0.17, 0.3], [0.14, 0.23, 0.38]]
    transform: [[scale, 0.1, 1, 1]]

- add: plane
  material:
    pattern:
      type: checkers
      colors: [[0.82, 0.8, 0.74], grain]
      transform: [[scale, 1.3, 1, 1.3], [translate, 0.65, 0, 0.65]]
    ambient: 0.2
    specular: 0
    reflective: 0.2

- { add: rook, material: coral }
- { add: pawn, material: ivory, transform: [[translate, -1.3, 0, -1.3]] }
- { add: pawn, material: ivory, transform: [[translate, -2.6, 0, 1.3]] }
- { add: pawn, material: coral, transform: [[translate, 1.3, 0, 2.6]] }

- add: sphere
  material: glass
  transform: [[scale, 0.55, 0.55, 0.55], [translate, 1.5, 0.55, -1.1]]
