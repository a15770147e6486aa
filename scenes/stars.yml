# yaml-language-server: $schema=scene.schema.json
# One model, read once and used three times: with its own materials, as glass and as an emitter.

- add: camera
  width: 800
  height: 450
  field-of-view: 0.85
  from: [0, 2.2, -8]
  to: [0, 0.7, 0]
  up: [0, 1, 0]

- { add: light, at: [-5, 8, -9], intensity: [1, 0.97, 0.92] }

- define: star
  value:
    add: obj
    file: models/star.obj
    fit: true
    transform: [[translate, 0, 0.952, 0]]

- add: star
  transform: [[rotate-y, 0.5], [translate, 0, 0, -0.6]]

- add: star
  mtl: false
  material:
    color: [0.2, 0.7, 0.8]
    diffuse: 0.35
    reflective: 0.9
    transparency: 0.9
    refractive-index: 1.5
  transform: [[rotate-y, 0.35], [translate, -2.3, 0, 0.6]]

- add: star
  mtl: false
  material: { color: [0.6, 0.4, 0.1], emission: [0.65, 0.55, 0.25], specular: 0 }
  transform: [[rotate-y, -0.3], [translate, 2.3, 0, 0.6]]

- add: plane
  material: { color: [0.16, 0.22, 0.38], ambient: 0.3, specular: 0, reflective: 0.3 }

- add: plane
  material:
    pattern:
      type: stripes
      colors: [[0.14, 0.2, 0.36], [0.2, 0.28, 0.46]]
      transform: [[scale, 0.3, 1, 1], [rotate-y, PI/4]]
    ambient: 0.3
    specular: 0
  transform: [[rotate-x, PI/2], [translate, 0, 0, 4]]
