# yaml-language-server: $schema=scene.schema.json
# A vase from a stack of slices, a distance field and a spinning ring. It needs chapter 21.
- add: camera
  width: 800
  height: 450
  field-of-view: 0.8
  from: [0, 4.5, -9]
  to: [0, 1, 0]
  aperture: 0.1
  samples: 9

- add: spot-light
  at: [-5, 10, -7]
  to: [0, 0.5, 0]
  angle: 0.36
  inner-angle: 0.24
  intensity: [1.15, 1.1, 1.05]

- add: plane
  material: { color: [0.98, 0.94, 0.85], ambient: 0.15, specular: 0 }

- add: volume
  slices: slices
  transform: [[scale, 1.1, 1.35, 1.1], [translate, 0, 1.35, 0.6]]
  material: { color: [0.08, 0.62, 0.62], ambient: 0.2 }

- add: sdf
  transform: [[rotate-y, 0.3], [translate, -2.3, 0.3, -0.6]]
  material: { color: [0.96, 0.34, 0.28], ambient: 0.2 }
  field:
    type: smooth-union
    blend: 0.15
    children:
      - { type: box, reach: [0.9, 0.3, 0.6], rounding: 0.08 }
      - type: repeat
        spacing: [0.56, 0, 0.56]
        count: [3, 1, 2]
        field: { type: capsule, from: [-0.56, 0, -0.28], to: [-0.56, 0.6, -0.28], radius: 0.13 }

- add: torus
  major-radius: 0.7
  minor-radius: 0.2
  transform: [[rotate-x, PI/2], [rotate-y, 0.5], [translate, 2.3, 0.9, -0.6]]
  motion: { spin: 0.3 }
  material: { color: [1, 0.74, 0.22], ambient: 0.2 }
