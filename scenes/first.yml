# yaml-language-server: $schema=scene.schema.json
# The least that makes a picture: a camera, a light and something to see.

- add: camera
  width: 800
  height: 450
  field-of-view: PI/4
  from: [0, 3, -7]
  to: [0, 0.8, 0]
  up: [0, 1, 0]

- add: light
  at: [-6, 10, -8]
  intensity: [1, 1, 1]

- add: plane
  material:
    pattern:
      type: checkers
      colors: [[0.95, 0.92, 0.85], [0.2, 0.3, 0.5]]
      transform: [[rotate-y, PI/4]]
    ambient: 0.25
    specular: 0
    reflective: 0.15

- add: sphere
  material: { color: [1, 0.35, 0.25], ambient: 0.2, reflective: 0.1 }
  transform: [[translate, 0, 1, 0]]
