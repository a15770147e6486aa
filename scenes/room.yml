# yaml-language-server: $schema=scene.schema.json
# A room with one light, in which the walls bleed their colours onto everything. It needs chapter 23.
- add: camera
  width: 480
  height: 360
  field-of-view: 0.95
  from: [0, 2, -7.6]
  to: [0, 1.85, 0]
  integrator: { type: path, firefly-limit: 12 }

- define: plaster
  value: { color: [0.75, 0.73, 0.68], diffuse: 1, specular: 0 }
- define: ochre
  extend: plaster
  value: { color: [0.8, 0.42, 0.08] }
- define: slate
  extend: plaster
  value: { color: [0.12, 0.3, 0.6] }

- add: group
  material: plaster
  children:
    - { add: cube, transform: [[scale, 3, 0.1, 4], [translate, 0, -0.1, -1]] }
    - { add: cube, transform: [[scale, 3, 0.1, 4], [translate, 0, 4.1, -1]] }
    - { add: cube, transform: [[scale, 3, 2, 0.1], [translate, 0, 2, 3]] }
    - { add: cube, material: ochre, transform: [[scale, 0.1, 2, 4], [translate, -3, 2, -1]] }
    - { add: cube, material: slate, transform: [[scale, 0.1, 2, 4], [translate, 3, 2, -1]] }

- add: sphere
  material: { emission: [17, 15.5, 13], diffuse: 0, specular: 0 }
  transform: [[scale, 0.38, 0.38, 0.38], [translate, 0, 3.1, -0.3]]

- add: cube
  material: plaster
  transform: [[scale, 0.6, 0.9, 0.6], [rotate-y, 0.5], [translate, -1.5, 0.9, 1.2]]
- add: sphere
  material: { metal: true, color: [0.95, 0.64, 0.54], roughness: 0.08 }
  transform: [[scale, 0.85, 0.85, 0.85], [translate, 1.5, 0.85, 1]]
- add: sphere
  material: { transparency: 1, refractive-index: 1.5, absorption: [0.3, 0.03, 0.15] }
  transform: [[scale, 0.65, 0.65, 0.65], [translate, -0.2, 0.65, -1.1]]
