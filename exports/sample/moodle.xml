<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
  <category>
    <text><![CDATA[top/torsion/series/stepped-shaft-opposed-torques]]></text>
  </category>
  <info format="html">
    <text><![CDATA[Stepped shaft with opposed torques (US units) [4 marks]]]></text>
  </info>
</question>
<question type="cloze">
  <name>
    <text><![CDATA[Stepped shaft with opposed torques (US units), revision 1 (seed 1, code VWFWGW7)]]></text>
  </name>
  <questiontext format="html">
    <text><![CDATA[<p style="text-align:right;margin:0"><small class="text-muted">Variant VWFWGW7</small></p><p>A solid steel shaft ABC is fixed at A. Segment AB has diameter 2.25 in and length 38 in; segment BC has diameter 1.75 in and length 22 in. A torque of 5000 lbf·in acts at the free end C, and one of 20000 lbf·in acts in the opposite sense at B. Take \(G = {11 \times 10^{6}\,\mathrm{psi}}\), and neglect the stress concentration at the step.</p><p><img src="@@PLUGINFILE@@/figure.svg" alt="A shaft, described from the left. At A: a fixed support. From A to B: solid (diameter d₁ = 2.25 in, length L₁ = 38 in). At B: a torque of 20000 lbf·in, clockwise seen from the right. From B to C: solid (diameter d₂ = 1.75 in, length L₂ = 22 in). At C: a torque of 5000 lbf·in, anticlockwise seen from the right." width="379" class="img-fluid"></p><p><strong>(a)</strong> Find the magnitude of the greatest shear stress in the shaft. <small class="text-muted">[2 marks]</small></p><p><small class="text-muted">Give at least 3 significant figures.</small></p><p>{2:NUMERICAL:=6706.5:67.5~%0%8942:90#Segment AB carries the sum of all the torques beyond it, so the torque at C counts too.~%0%11175:115#The two torques act in opposite senses, so in AB they partly cancel.~%0%13410:140#In τ = T·r/J, the distance r at the surface is half the diameter.} psi</p><p><strong>(b)</strong> Find the angle through which C turns, taking the sense of the torque at C as positive. <small class="text-muted">[2 marks]</small></p><p><small class="text-muted">Give at least 3 significant figures.</small></p><p>{2:NUMERICAL:=-0.5577:0.0112~%0%-0.95105:0.01905#Segment AB carries the sum of all the torques beyond it, so the torque at C counts too.~%0%2.589:0.052#The two torques act in opposite senses, so in AB they partly cancel.~%0%1.8025:0.0365#The two segments twist in opposite senses, so one twist is taken from the other.} °</p>]]></text>
    <file name="figure.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI0MTQiIGhlaWdodD0iMTcwIiB2aWV3Qm94PSItMTk0IC02NCA0MTQgMTcwIj48cmVjdCB4PSItMTk0IiB5PSItNjQiIHdpZHRoPSI0MTQiIGhlaWdodD0iMTcwIiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0tMTgwIC0yMiA0OCAtMjIgNDggMjIgLTE4MCAyMloiIGZpbGw9IiNlZWUiLz48cGF0aCBkPSJNNDggLTE3LjEgMTgwIC0xNy4xIDE4MCAxNy4xIDQ4IDE3LjFaIiBmaWxsPSIjZWVlIi8+PHBhdGggZD0iTS0xODcgMCAxODcgMCIgc3Ryb2tlLXdpZHRoPSIuNSIgc3Ryb2tlLWRhc2hhcnJheT0iMTIgMyAyIDMiLz48cGF0aCBkPSJNLTE4MCA0NCAtMTg4IDM2TS0xODAgMzYuNyAtMTg4IDI4LjdNLTE4MCAyOS41IC0xODggMjEuNU0tMTgwIDIyLjIgLTE4OCAxNC4yTS0xODAgMTQuOSAtMTg4IDYuOU0tMTgwIDcuNiAtMTg4IC0wLjRNLTE4MCAwLjQgLTE4OCAtNy42TS0xODAgLTYuOSAtMTg4IC0xNC45TS0xODAgLTE0LjIgLTE4OCAtMjIuMk0tMTgwIC0yMS41IC0xODggLTI5LjVNLTE4MCAtMjguNyAtMTg4IC0zNi43TS0xODAgLTM2IC0xODggLTQ0IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNDQgLTE4MCAtNDQiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTS02NiAtMjIgLTY2IDIyIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS02NiAtMjIgLTYzLjggLTE1IC02OC4yIC0xNVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0tNjYgMjIgLTY4LjIgMTUgLTYzLjggMTVaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTY2IDIyIC02NiAzMSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0xMTQgLTE3LjEgMTE0IDE3LjEiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNMTE0IC0xNy4xIDExNi4yIC0xMC4xIDExMS44IC0xMC4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTExNCAxNy4xIDExMS44IDEwLjEgMTE2LjIgMTAuMVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xMTQgMTcuMSAxMTQgMjYuMSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik01NS4xIDI3LjVDNTQuMSAzMC42IDUzIDMzIDUxLjggMzQuNSA1MC42IDM2LjEgNDkuMyAzNy4xIDQ4IDM3IDQ2LjcgMzYuOSA0NS4yIDM2LjEgNDMuOCAzNC4xIDQyLjUgMzIgNDEuMSAyOC43IDQwLjEgMjQuOCAzOS4xIDIwLjggMzguMiAxNS40IDM3LjcgMTAuMiAzNy4zIDUgMzcuMyAtMS41IDM3LjUgLTYuNCAzNy43IC0xMS40IDM4LjQgLTE2LjEgMzkgLTE5LjYgMzkuNSAtMjMuMSA0MC4yIC0yNS43IDQwLjkgLTI3LjUiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTTQzLjYgLTM2LjEgNDMuNiAtMjQuNSAzNi45IC0yNi43WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTE3NC42IC0yMy45QzE3My42IC0yNi42IDE3Mi42IC0yOC42IDE3MS41IC0zMCAxNzAuNCAtMzEuNCAxNjkuMiAtMzIuMiAxNjggLTMyLjEgMTY2LjggLTMyIDE2NS40IC0zMS4zIDE2NC4yIC0yOS42IDE2Mi45IC0yNy44IDE2MS42IC0yNC45IDE2MC43IC0yMS41IDE1OS43IC0xOCAxNTguOSAtMTMuNCAxNTguNSAtOC45IDE1OC4xIC00LjMgMTU4LjEgMS4zIDE1OC4zIDUuNiAxNTguNSA5LjkgMTU5LjEgMTQgMTU5LjYgMTcgMTYwLjIgMjAuMSAxNjAuOCAyMi4zIDE2MS40IDIzLjkiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTTE2NC41IDMyLjMgMTU3LjQgMjMuMiAxNjQgMjAuOFoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0tMTgwIDcxIC0xODAgODMiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNDggNjQgNDggODMiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNMTgwIDU5LjEgMTgwIDgzIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNzkgNDggNzkiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA3OSAtMTczIDc2LjggLTE3MyA4MS4yWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTQ4IDc5IDQxIDgxLjIgNDEgNzYuOFoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik00OCA3OSAxODAgNzkiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNDggNzkgNTUgNzYuOCA1NSA4MS4yWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTE4MCA3OSAxNzMgODEuMiAxNzMgNzYuOFoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjx0ZXh0IHg9Ii02Ni4wIiB5PSI0OC4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmQ8L3RzcGFuPjx0c3BhbiBmb250LXNpemU9IjEwIiBkeT0iMyI+MTwvdHNwYW4+PHRzcGFuIGR5PSItMyI+ID0gPC90c3Bhbj4yLjI1IGluPC90ZXh0Pjx0ZXh0IHg9IjExNC4wIiB5PSI0My4xIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmQ8L3RzcGFuPjx0c3BhbiBmb250LXNpemU9IjEwIiBkeT0iMyI+MjwvdHNwYW4+PHRzcGFuIGR5PSItMyI+ID0gPC90c3Bhbj4xLjc1IGluPC90ZXh0Pjx0ZXh0IHg9Ii0xODAuMCIgeT0iNjAuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjQ4LjAiIHk9Ii00Ni4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjIwMDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iNDguMCIgeT0iNTMuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5CPC90ZXh0Pjx0ZXh0IHg9IjE4MC4wIiB5PSItNDEuMSIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj41MDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTgwLjAiIHk9IjQ4LjEiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QzwvdGV4dD48dGV4dCB4PSItNjYuMCIgeT0iOTUuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5MPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjE8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+MzggaW48L3RleHQ+PHRleHQgeD0iMTE0LjAiIHk9Ijk1LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+PHRzcGFuIGZvbnQtc3R5bGU9Iml0YWxpYyI+TDwvdHNwYW4+PHRzcGFuIGZvbnQtc2l6ZT0iMTAiIGR5PSIzIj4yPC90c3Bhbj48dHNwYW4gZHk9Ii0zIj4gPSA8L3RzcGFuPjIyIGluPC90ZXh0PjwvZz48L3N2Zz4=</file>
  </questiontext>
  <generalfeedback format="html">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/solution.svg" alt="A shaft, described from the left. At A: a fixed support. From A to B: solid (diameter d₁ = 2.25 in, length L₁ = 38 in). At B: a torque of 20000 lbf·in, clockwise seen from the right. From B to C: solid (diameter d₂ = 1.75 in, length L₂ = 22 in). At C: a torque of 5000 lbf·in, anticlockwise seen from the right. A torque diagram, from the left: −15000 lbf·in from A to B; 5000 lbf·in from B to C." width="399" class="img-fluid"></p><p>Take torques and twists as positive in the sense of the torque at C.</p>
<p><strong>Given.</strong> \(d_{1} = 2.25\,\mathrm{in}\), \(L_{1} = 38\,\mathrm{in}\), \(d_{2} = 1.75\,\mathrm{in}\), \(L_{2} = 22\,\mathrm{in}\), \(G = 11 \times 10^{6}\,\mathrm{psi}\), \(T_{B} = -20000\,\mathrm{lbf{\cdot}in}\), \(T_{C} = 5000\,\mathrm{lbf{\cdot}in}\)</p>
<p><strong>Torque in AB.</strong> \(T_{AB} = T_{B} + T_{C}\) \(= -20000\,\mathrm{lbf{\cdot}in} + 5000\,\mathrm{lbf{\cdot}in}\) \(= -15000\,\mathrm{lbf{\cdot}in}\)</p>
<p><strong>Polar moment of AB.</strong> <span style="display:inline-block;padding:0.25em 0">\(J_{1} = \dfrac{\pi d_{1}^{4}}{32}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{\pi (2.25\,\mathrm{in})^{4}}{32}\)</span> \(= 2.51611\,\mathrm{in^{4}}\)</p>
<p><strong>Polar moment of BC.</strong> <span style="display:inline-block;padding:0.25em 0">\(J_{2} = \dfrac{\pi d_{2}^{4}}{32}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{\pi (1.75\,\mathrm{in})^{4}}{32}\)</span> \(= 0.920772\,\mathrm{in^{4}}\)</p>
<p><strong>Stress in AB.</strong> <span style="display:inline-block;padding:0.25em 0">\(\tau_{AB} = \dfrac{\left|T_{AB}\right| (d_{1}/2)}{J_{1}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{\left|-15000\,\mathrm{lbf{\cdot}in}\right| (2.25\,\mathrm{in}/2)}{2.51611\,\mathrm{in^{4}}}\)</span> \(= 6706.78\,\mathrm{psi}\)</p>
<p><strong>Stress in BC.</strong> <span style="display:inline-block;padding:0.25em 0">\(\tau_{BC} = \dfrac{T_{C} (d_{2}/2)}{J_{2}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{(5000\,\mathrm{lbf{\cdot}in}) (1.75\,\mathrm{in}/2)}{0.920772\,\mathrm{in^{4}}}\)</span> \(= 4751.45\,\mathrm{psi}\)</p>
<p><strong>Greatest stress.</strong> \(\tau_{\mathrm{max}} = \max(\tau_{AB}, \tau_{BC})\) \(= \max(6706.78\,\mathrm{psi}, 4751.45\,\mathrm{psi})\) \(= \mathbf{6707}\,\mathrm{psi}\). The larger, \(\tau_{AB}\) (Stress in AB), governs.</p>
<p><strong>Twist of AB.</strong> <span style="display:inline-block;padding:0.25em 0">\(\phi_{AB} = \dfrac{T_{AB} L_{1}}{G J_{1}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{(-15000\,\mathrm{lbf{\cdot}in}) (38\,\mathrm{in})}{(11 \times 10^{6}\,\mathrm{psi}) (2.51611\,\mathrm{in^{4}})}\)</span> \(= -0.0205946\,\mathrm{rad}\)</p>
<p><strong>Twist of BC.</strong> <span style="display:inline-block;padding:0.25em 0">\(\phi_{BC} = \dfrac{T_{C} L_{2}}{G J_{2}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{(5000\,\mathrm{lbf{\cdot}in}) (22\,\mathrm{in})}{(11 \times 10^{6}\,\mathrm{psi}) (0.920772\,\mathrm{in^{4}})}\)</span> \(= 0.0108605\,\mathrm{rad}\)</p>
<p><strong>Rotation of C.</strong> \(\phi_{C} = \phi_{AB} + \phi_{BC}\) \(= -0.0205946\,\mathrm{rad} + 0.0108605\,\mathrm{rad}\) <span style="display:inline-block;padding:0.25em 0">\(= -0.00973410\,\mathrm{rad} \times \dfrac{180{}^\circ}{\pi\,\mathrm{rad}}\)</span> \(= \mathbf{-0.5577}{}^\circ\)</p>]]></text>
    <file name="solution.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI0MzYiIGhlaWdodD0iMzE2IiB2aWV3Qm94PSItMjE2IC02NCA0MzYgMzE2Ij48cmVjdCB4PSItMjE2IiB5PSItNjQiIHdpZHRoPSI0MzYiIGhlaWdodD0iMzE2IiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0tMTgwIC0yMiA0OCAtMjIgNDggMjIgLTE4MCAyMloiIGZpbGw9IiNlZWUiLz48cGF0aCBkPSJNNDggLTE3LjEgMTgwIC0xNy4xIDE4MCAxNy4xIDQ4IDE3LjFaIiBmaWxsPSIjZWVlIi8+PHBhdGggZD0iTS0xODcgMCAxODcgMCIgc3Ryb2tlLXdpZHRoPSIuNSIgc3Ryb2tlLWRhc2hhcnJheT0iMTIgMyAyIDMiLz48cGF0aCBkPSJNLTE4MCA0NCAtMTg4IDM2TS0xODAgMzYuNyAtMTg4IDI4LjdNLTE4MCAyOS41IC0xODggMjEuNU0tMTgwIDIyLjIgLTE4OCAxNC4yTS0xODAgMTQuOSAtMTg4IDYuOU0tMTgwIDcuNiAtMTg4IC0wLjRNLTE4MCAwLjQgLTE4OCAtNy42TS0xODAgLTYuOSAtMTg4IC0xNC45TS0xODAgLTE0LjIgLTE4OCAtMjIuMk0tMTgwIC0yMS41IC0xODggLTI5LjVNLTE4MCAtMjguNyAtMTg4IC0zNi43TS0xODAgLTM2IC0xODggLTQ0IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNDQgLTE4MCAtNDQiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTS02NiAtMjIgLTY2IDIyIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS02NiAtMjIgLTYzLjggLTE1IC02OC4yIC0xNVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0tNjYgMjIgLTY4LjIgMTUgLTYzLjggMTVaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTY2IDIyIC02NiAzMSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0xMTQgLTE3LjEgMTE0IDE3LjEiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNMTE0IC0xNy4xIDExNi4yIC0xMC4xIDExMS44IC0xMC4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTExNCAxNy4xIDExMS44IDEwLjEgMTE2LjIgMTAuMVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xMTQgMTcuMSAxMTQgMjYuMSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik01NS4xIDI3LjVDNTQuMSAzMC42IDUzIDMzIDUxLjggMzQuNSA1MC42IDM2LjEgNDkuMyAzNy4xIDQ4IDM3IDQ2LjcgMzYuOSA0NS4yIDM2LjEgNDMuOCAzNC4xIDQyLjUgMzIgNDEuMSAyOC43IDQwLjEgMjQuOCAzOS4xIDIwLjggMzguMiAxNS40IDM3LjcgMTAuMiAzNy4zIDUgMzcuMyAtMS41IDM3LjUgLTYuNCAzNy43IC0xMS40IDM4LjQgLTE2LjEgMzkgLTE5LjYgMzkuNSAtMjMuMSA0MC4yIC0yNS43IDQwLjkgLTI3LjUiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTTQzLjYgLTM2LjEgNDMuNiAtMjQuNSAzNi45IC0yNi43WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTE3NC42IC0yMy45QzE3My42IC0yNi42IDE3Mi42IC0yOC42IDE3MS41IC0zMCAxNzAuNCAtMzEuNCAxNjkuMiAtMzIuMiAxNjggLTMyLjEgMTY2LjggLTMyIDE2NS40IC0zMS4zIDE2NC4yIC0yOS42IDE2Mi45IC0yNy44IDE2MS42IC0yNC45IDE2MC43IC0yMS41IDE1OS43IC0xOCAxNTguOSAtMTMuNCAxNTguNSAtOC45IDE1OC4xIC00LjMgMTU4LjEgMS4zIDE1OC4zIDUuNiAxNTguNSA5LjkgMTU5LjEgMTQgMTU5LjYgMTcgMTYwLjIgMjAuMSAxNjAuOCAyMi4zIDE2MS40IDIzLjkiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTTE2NC41IDMyLjMgMTU3LjQgMjMuMiAxNjQgMjAuOFoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0tMTgwIDcxIC0xODAgODMiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNDggNjQgNDggODMiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNMTgwIDU5LjEgMTgwIDgzIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNzkgNDggNzkiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA3OSAtMTczIDc2LjggLTE3MyA4MS4yWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTQ4IDc5IDQxIDgxLjIgNDEgNzYuOFoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik00OCA3OSAxODAgNzkiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNDggNzkgNTUgNzYuOCA1NSA4MS4yWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTE4MCA3OSAxNzMgODEuMiAxNzMgNzYuOFoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjx0ZXh0IHg9Ii02Ni4wIiB5PSI0OC4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmQ8L3RzcGFuPjx0c3BhbiBmb250LXNpemU9IjEwIiBkeT0iMyI+MTwvdHNwYW4+PHRzcGFuIGR5PSItMyI+ID0gPC90c3Bhbj4yLjI1IGluPC90ZXh0Pjx0ZXh0IHg9IjExNC4wIiB5PSI0My4xIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmQ8L3RzcGFuPjx0c3BhbiBmb250LXNpemU9IjEwIiBkeT0iMyI+MjwvdHNwYW4+PHRzcGFuIGR5PSItMyI+ID0gPC90c3Bhbj4xLjc1IGluPC90ZXh0Pjx0ZXh0IHg9Ii0xODAuMCIgeT0iNjAuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjQ4LjAiIHk9Ii00Ni4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjIwMDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iNDguMCIgeT0iNTMuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5CPC90ZXh0Pjx0ZXh0IHg9IjE4MC4wIiB5PSItNDEuMSIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj41MDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTgwLjAiIHk9IjQ4LjEiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QzwvdGV4dD48dGV4dCB4PSItNjYuMCIgeT0iOTUuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5MPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjE8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+MzggaW48L3RleHQ+PHRleHQgeD0iMTE0LjAiIHk9Ijk1LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+PHRzcGFuIGZvbnQtc3R5bGU9Iml0YWxpYyI+TDwvdHNwYW4+PHRzcGFuIGZvbnQtc2l6ZT0iMTAiIGR5PSIzIj4yPC90c3Bhbj48dHNwYW4gZHk9Ii0zIj4gPSA8L3RzcGFuPjIyIGluPC90ZXh0PjxnIHRyYW5zZm9ybT0idHJhbnNsYXRlKDAuMCAxNTQuMykiPjxwYXRoIGQ9Ik0tMTgwIDAgLTE4MCA0NiA0OCA0NiA0OCAwWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik00OCAwIDQ4IC0xNS4zIDE4MCAtMTUuMyAxODAgMFoiIGZpbGw9IiNlZWUiLz48cGF0aCBkPSJNLTE5NCA1MiAtMTk0IC0yMy4zIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xOTQgLTI5LjMgLTE5MS44IC0yMi4zIC0xOTYuMiAtMjIuM1oiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0tMTk0IDAgMTk0IDAiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA0NiAtMTgwIDcwIiBzdHJva2Utd2lkdGg9Ii41IiBzdHJva2UtZGFzaGFycmF5PSIyIDIiLz48cGF0aCBkPSJNNDggNDYgNDggNzAiIHN0cm9rZS13aWR0aD0iLjUiIHN0cm9rZS1kYXNoYXJyYXk9IjIgMiIvPjxwYXRoIGQ9Ik0xODAgMCAxODAgNzAiIHN0cm9rZS13aWR0aD0iLjUiIHN0cm9rZS1kYXNoYXJyYXk9IjIgMiIvPjx0ZXh0IHg9Ii02Ni4wIiB5PSI2Mi4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPuKIkjE1MDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTE0LjAiIHk9Ii0yNC4zIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjUwMDAgbGJmwrdpbjwvdGV4dD48dGV4dCB4PSItMjAwLjAiIHk9Ii0yMS44IiB0ZXh0LWFuY2hvcj0iZW5kIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPlQ8L3RzcGFuPjwvdGV4dD48dGV4dCB4PSItMTk4LjAiIHk9IjMuNSIgdGV4dC1hbmNob3I9ImVuZCIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj4wPC90ZXh0Pjx0ZXh0IHg9Ii0xODAuMCIgeT0iODYuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjQ4LjAiIHk9Ijg2LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QjwvdGV4dD48dGV4dCB4PSIxODAuMCIgeT0iODYuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5DPC90ZXh0PjwvZz48L2c+PC9zdmc+</file>
  </generalfeedback>
  <defaultgrade>4</defaultgrade>
  <idnumber><![CDATA[stepped-shaft-opposed-torques-s1]]></idnumber>
  <hint format="html">
    <text><![CDATA[<p><strong>(a)</strong> Find the internal torque in each segment. The larger torque need not give the larger stress.</p><p><strong>(b)</strong> Add the twists of AB and BC with their signs.</p>]]></text>
  </hint>
  <tags>
    <tag>
      <text><![CDATA[stepped]]></text>
    </tag>
    <tag>
      <text><![CDATA[stress]]></text>
    </tag>
    <tag>
      <text><![CDATA[twist]]></text>
    </tag>
    <tag>
      <text><![CDATA[us-units]]></text>
    </tag>
    <tag>
      <text><![CDATA[difficulty 2]]></text>
    </tag>
  </tags>
</question>
<question type="cloze">
  <name>
    <text><![CDATA[Stepped shaft with opposed torques (US units), revision 1 (seed 991037409, code UMLBRGH)]]></text>
  </name>
  <questiontext format="html">
    <text><![CDATA[<p style="text-align:right;margin:0"><small class="text-muted">Variant UMLBRGH</small></p><p>A solid steel shaft ABC is fixed at A. Segment AB has diameter 2.25 in and length 24 in; segment BC has diameter 2 in and length 20 in. A torque of 7000 lbf·in acts at the free end C, and one of 22000 lbf·in acts in the opposite sense at B. Take \(G = {11 \times 10^{6}\,\mathrm{psi}}\), and neglect the stress concentration at the step.</p><p><img src="@@PLUGINFILE@@/figure.svg" alt="A shaft, described from the left. At A: a fixed support. From A to B: solid (diameter d₁ = 2.25 in, length L₁ = 24 in). At B: a torque of 22000 lbf·in, clockwise seen from the right. From B to C: solid (diameter d₂ = 2 in, length L₂ = 20 in). At C: a torque of 7000 lbf·in, anticlockwise seen from the right." width="379" class="img-fluid"></p><p><strong>(a)</strong> Find the magnitude of the greatest shear stress in the shaft. <small class="text-muted">[2 marks]</small></p><p><small class="text-muted">Give at least 3 significant figures.</small></p><p>{2:NUMERICAL:=6706.5:67.5~%0%9836.5:98.5#Segment AB carries the sum of all the torques beyond it, so the torque at C counts too.~%0%12965:135#The two torques act in opposite senses, so in AB they partly cancel.~%0%13410:140#In τ = T·r/J, the distance r at the surface is half the diameter.} psi</p><p><strong>(b)</strong> Find the angle through which C turns, taking the sense of the torque at C as positive. <small class="text-muted">[2 marks]</small></p><p><small class="text-muted">Give at least 3 significant figures.</small></p><p>{2:NUMERICAL:=-0.281:0.0057~%0%-0.6288:0.0126#Segment AB carries the sum of all the torques beyond it, so the torque at C counts too.~%0%1.905:0.039#The two torques act in opposite senses, so in AB they partly cancel.~%0%1.2095:0.0245#The two segments twist in opposite senses, so one twist is taken from the other.} °</p>]]></text>
    <file name="figure.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI0MTQiIGhlaWdodD0iMTcwIiB2aWV3Qm94PSItMTk0IC02NCA0MTQgMTcwIj48cmVjdCB4PSItMTk0IiB5PSItNjQiIHdpZHRoPSI0MTQiIGhlaWdodD0iMTcwIiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0tMTgwIC0yMiAxNi40IC0yMiAxNi40IDIyIC0xODAgMjJaIiBmaWxsPSIjZWVlIi8+PHBhdGggZD0iTTE2LjQgLTE5LjYgMTgwIC0xOS42IDE4MCAxOS42IDE2LjQgMTkuNloiIGZpbGw9IiNlZWUiLz48cGF0aCBkPSJNLTE4NyAwIDE4NyAwIiBzdHJva2Utd2lkdGg9Ii41IiBzdHJva2UtZGFzaGFycmF5PSIxMiAzIDIgMyIvPjxwYXRoIGQ9Ik0tMTgwIDQ0IC0xODggMzZNLTE4MCAzNi43IC0xODggMjguN00tMTgwIDI5LjUgLTE4OCAyMS41TS0xODAgMjIuMiAtMTg4IDE0LjJNLTE4MCAxNC45IC0xODggNi45TS0xODAgNy42IC0xODggLTAuNE0tMTgwIDAuNCAtMTg4IC03LjZNLTE4MCAtNi45IC0xODggLTE0LjlNLTE4MCAtMTQuMiAtMTg4IC0yMi4yTS0xODAgLTIxLjUgLTE4OCAtMjkuNU0tMTgwIC0yOC43IC0xODggLTM2LjdNLTE4MCAtMzYgLTE4OCAtNDQiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA0NCAtMTgwIC00NCIgc3Ryb2tlLXdpZHRoPSIxLjgiLz48cGF0aCBkPSJNLTgxLjggLTIyIC04MS44IDIyIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS04MS44IC0yMiAtNzkuNiAtMTUgLTg0LjEgLTE1WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTS04MS44IDIyIC04NC4xIDE1IC03OS42IDE1WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTS04MS44IDIyIC04MS44IDMxIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTk4LjIgLTE5LjYgOTguMiAxOS42IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTk4LjIgLTE5LjYgMTAwLjQgLTEyLjYgOTUuOSAtMTIuNloiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik05OC4yIDE5LjYgOTUuOSAxMi42IDEwMC40IDEyLjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNOTguMiAxOS42IDk4LjIgMjguNiIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0yMy41IDI3LjVDMjIuNSAzMC42IDIxLjQgMzMgMjAuMiAzNC41IDE5IDM2LjEgMTcuNyAzNy4xIDE2LjQgMzcgMTUgMzYuOSAxMy41IDM2LjEgMTIuMiAzNC4xIDEwLjkgMzIgOS41IDI4LjcgOC40IDI0LjggNy40IDIwLjggNi41IDE1LjQgNi4xIDEwLjIgNS43IDUgNS43IC0xLjUgNS45IC02LjQgNi4xIC0xMS40IDYuOCAtMTYuMSA3LjMgLTE5LjYgNy45IC0yMy4xIDguNSAtMjUuNyA5LjIgLTI3LjUiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTTEyIC0zNi4xIDEyIC0yNC41IDUuMyAtMjYuN1oiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xNzQuOSAtMjUuN0MxNzMuOSAtMjguNiAxNzIuOCAtMzAuOCAxNzEuNyAtMzIuMyAxNzAuNSAtMzMuNyAxNjkuMyAtMzQuNiAxNjggLTM0LjYgMTY2LjcgLTM0LjUgMTY1LjMgLTMzLjcgMTY0IC0zMS44IDE2Mi43IC0yOS45IDE2MS40IC0yNi44IDE2MC40IC0yMy4xIDE1OS40IC0xOS40IDE1OC42IC0xNC40IDE1OC4xIC05LjUgMTU3LjcgLTQuNyAxNTcuNyAxLjQgMTU3LjkgNiAxNTguMSAxMC42IDE1OC44IDE1IDE1OS4zIDE4LjMgMTU5LjggMjEuNiAxNjAuNSAyNCAxNjEuMSAyNS43IiBzdHJva2Utd2lkdGg9IjEuOCIvPjxwYXRoIGQ9Ik0xNjQgMzQuMiAxNTcuMiAyNC45IDE2My44IDIyLjdaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE4MCA3MSAtMTgwIDgzIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTE2LjQgNjQgMTYuNCA4MyIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0xODAgNjEuNiAxODAgODMiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA3OSAxNi40IDc5IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNzkgLTE3MyA3Ni44IC0xNzMgODEuMloiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xNi40IDc5IDkuNCA4MS4yIDkuNCA3Ni44WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTE2LjQgNzkgMTgwIDc5IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTE2LjQgNzkgMjMuNCA3Ni44IDIzLjQgODEuMloiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xODAgNzkgMTczIDgxLjIgMTczIDc2LjhaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48dGV4dCB4PSItODEuOCIgeT0iNDguMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5kPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjE8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+Mi4yNSBpbjwvdGV4dD48dGV4dCB4PSI5OC4yIiB5PSI0NS42IiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmQ8L3RzcGFuPjx0c3BhbiBmb250LXNpemU9IjEwIiBkeT0iMyI+MjwvdHNwYW4+PHRzcGFuIGR5PSItMyI+ID0gPC90c3Bhbj4yIGluPC90ZXh0Pjx0ZXh0IHg9Ii0xODAuMCIgeT0iNjAuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjE2LjQiIHk9Ii00Ni4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjIyMDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTYuNCIgeT0iNTMuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5CPC90ZXh0Pjx0ZXh0IHg9IjE4MC4wIiB5PSItNDMuNiIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj43MDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTgwLjAiIHk9IjUwLjYiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QzwvdGV4dD48dGV4dCB4PSItODEuOCIgeT0iOTUuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5MPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjE8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+MjQgaW48L3RleHQ+PHRleHQgeD0iOTguMiIgeT0iOTUuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5MPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjI8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+MjAgaW48L3RleHQ+PC9nPjwvc3ZnPg==</file>
  </questiontext>
  <generalfeedback format="html">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/solution.svg" alt="A shaft, described from the left. At A: a fixed support. From A to B: solid (diameter d₁ = 2.25 in, length L₁ = 24 in). At B: a torque of 22000 lbf·in, clockwise seen from the right. From B to C: solid (diameter d₂ = 2 in, length L₂ = 20 in). At C: a torque of 7000 lbf·in, anticlockwise seen from the right. A torque diagram, from the left: −15000 lbf·in from A to B; 7000 lbf·in from B to C." width="399" class="img-fluid"></p><p>Take torques and twists as positive in the sense of the torque at C.</p>
<p><strong>Given.</strong> \(d_{1} = 2.25\,\mathrm{in}\), \(L_{1} = 24\,\mathrm{in}\), \(d_{2} = 2\,\mathrm{in}\), \(L_{2} = 20\,\mathrm{in}\), \(G = 11 \times 10^{6}\,\mathrm{psi}\), \(T_{B} = -22000\,\mathrm{lbf{\cdot}in}\), \(T_{C} = 7000\,\mathrm{lbf{\cdot}in}\)</p>
<p><strong>Torque in AB.</strong> \(T_{AB} = T_{B} + T_{C}\) \(= -22000\,\mathrm{lbf{\cdot}in} + 7000\,\mathrm{lbf{\cdot}in}\) \(= -15000\,\mathrm{lbf{\cdot}in}\)</p>
<p><strong>Polar moment of AB.</strong> <span style="display:inline-block;padding:0.25em 0">\(J_{1} = \dfrac{\pi d_{1}^{4}}{32}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{\pi (2.25\,\mathrm{in})^{4}}{32}\)</span> \(= 2.5161\,\mathrm{in^{4}}\)</p>
<p><strong>Polar moment of BC.</strong> <span style="display:inline-block;padding:0.25em 0">\(J_{2} = \dfrac{\pi d_{2}^{4}}{32}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{\pi (2\,\mathrm{in})^{4}}{32}\)</span> \(= 1.5708\,\mathrm{in^{4}}\)</p>
<p><strong>Stress in AB.</strong> <span style="display:inline-block;padding:0.25em 0">\(\tau_{AB} = \dfrac{\left|T_{AB}\right| (d_{1}/2)}{J_{1}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{\left|-15000\,\mathrm{lbf{\cdot}in}\right| (2.25\,\mathrm{in}/2)}{2.5161\,\mathrm{in^{4}}}\)</span> \(= 6706.8\,\mathrm{psi}\)</p>
<p><strong>Stress in BC.</strong> <span style="display:inline-block;padding:0.25em 0">\(\tau_{BC} = \dfrac{T_{C} (d_{2}/2)}{J_{2}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{(7000\,\mathrm{lbf{\cdot}in}) (2\,\mathrm{in}/2)}{1.5708\,\mathrm{in^{4}}}\)</span> \(= 4456.3\,\mathrm{psi}\)</p>
<p><strong>Greatest stress.</strong> \(\tau_{\mathrm{max}} = \max(\tau_{AB}, \tau_{BC})\) \(= \max(6706.8\,\mathrm{psi}, 4456.3\,\mathrm{psi})\) \(= \mathbf{6707}\,\mathrm{psi}\). The larger, \(\tau_{AB}\) (Stress in AB), governs.</p>
<p><strong>Twist of AB.</strong> <span style="display:inline-block;padding:0.25em 0">\(\phi_{AB} = \dfrac{T_{AB} L_{1}}{G J_{1}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{(-15000\,\mathrm{lbf{\cdot}in}) (24\,\mathrm{in})}{(11 \times 10^{6}\,\mathrm{psi}) (2.5161\,\mathrm{in^{4}})}\)</span> \(= -0.013007\,\mathrm{rad}\)</p>
<p><strong>Twist of BC.</strong> <span style="display:inline-block;padding:0.25em 0">\(\phi_{BC} = \dfrac{T_{C} L_{2}}{G J_{2}}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{(7000\,\mathrm{lbf{\cdot}in}) (20\,\mathrm{in})}{(11 \times 10^{6}\,\mathrm{psi}) (1.5708\,\mathrm{in^{4}})}\)</span> \(= 0.0081024\,\mathrm{rad}\)</p>
<p><strong>Rotation of C.</strong> \(\phi_{C} = \phi_{AB} + \phi_{BC}\) \(= -0.013007\,\mathrm{rad} + 0.0081024\,\mathrm{rad}\) <span style="display:inline-block;padding:0.25em 0">\(= -0.0049046\,\mathrm{rad} \times \dfrac{180{}^\circ}{\pi\,\mathrm{rad}}\)</span> \(= \mathbf{-0.2810}{}^\circ\)</p>]]></text>
    <file name="solution.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI0MzYiIGhlaWdodD0iMzIyIiB2aWV3Qm94PSItMjE2IC02NCA0MzYgMzIyIj48cmVjdCB4PSItMjE2IiB5PSItNjQiIHdpZHRoPSI0MzYiIGhlaWdodD0iMzIyIiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0tMTgwIC0yMiAxNi40IC0yMiAxNi40IDIyIC0xODAgMjJaIiBmaWxsPSIjZWVlIi8+PHBhdGggZD0iTTE2LjQgLTE5LjYgMTgwIC0xOS42IDE4MCAxOS42IDE2LjQgMTkuNloiIGZpbGw9IiNlZWUiLz48cGF0aCBkPSJNLTE4NyAwIDE4NyAwIiBzdHJva2Utd2lkdGg9Ii41IiBzdHJva2UtZGFzaGFycmF5PSIxMiAzIDIgMyIvPjxwYXRoIGQ9Ik0tMTgwIDQ0IC0xODggMzZNLTE4MCAzNi43IC0xODggMjguN00tMTgwIDI5LjUgLTE4OCAyMS41TS0xODAgMjIuMiAtMTg4IDE0LjJNLTE4MCAxNC45IC0xODggNi45TS0xODAgNy42IC0xODggLTAuNE0tMTgwIDAuNCAtMTg4IC03LjZNLTE4MCAtNi45IC0xODggLTE0LjlNLTE4MCAtMTQuMiAtMTg4IC0yMi4yTS0xODAgLTIxLjUgLTE4OCAtMjkuNU0tMTgwIC0yOC43IC0xODggLTM2LjdNLTE4MCAtMzYgLTE4OCAtNDQiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA0NCAtMTgwIC00NCIgc3Ryb2tlLXdpZHRoPSIxLjgiLz48cGF0aCBkPSJNLTgxLjggLTIyIC04MS44IDIyIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS04MS44IC0yMiAtNzkuNiAtMTUgLTg0LjEgLTE1WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTS04MS44IDIyIC04NC4xIDE1IC03OS42IDE1WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTS04MS44IDIyIC04MS44IDMxIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTk4LjIgLTE5LjYgOTguMiAxOS42IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTk4LjIgLTE5LjYgMTAwLjQgLTEyLjYgOTUuOSAtMTIuNloiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik05OC4yIDE5LjYgOTUuOSAxMi42IDEwMC40IDEyLjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNOTguMiAxOS42IDk4LjIgMjguNiIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0yMy41IDI3LjVDMjIuNSAzMC42IDIxLjQgMzMgMjAuMiAzNC41IDE5IDM2LjEgMTcuNyAzNy4xIDE2LjQgMzcgMTUgMzYuOSAxMy41IDM2LjEgMTIuMiAzNC4xIDEwLjkgMzIgOS41IDI4LjcgOC40IDI0LjggNy40IDIwLjggNi41IDE1LjQgNi4xIDEwLjIgNS43IDUgNS43IC0xLjUgNS45IC02LjQgNi4xIC0xMS40IDYuOCAtMTYuMSA3LjMgLTE5LjYgNy45IC0yMy4xIDguNSAtMjUuNyA5LjIgLTI3LjUiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTTEyIC0zNi4xIDEyIC0yNC41IDUuMyAtMjYuN1oiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xNzQuOSAtMjUuN0MxNzMuOSAtMjguNiAxNzIuOCAtMzAuOCAxNzEuNyAtMzIuMyAxNzAuNSAtMzMuNyAxNjkuMyAtMzQuNiAxNjggLTM0LjYgMTY2LjcgLTM0LjUgMTY1LjMgLTMzLjcgMTY0IC0zMS44IDE2Mi43IC0yOS45IDE2MS40IC0yNi44IDE2MC40IC0yMy4xIDE1OS40IC0xOS40IDE1OC42IC0xNC40IDE1OC4xIC05LjUgMTU3LjcgLTQuNyAxNTcuNyAxLjQgMTU3LjkgNiAxNTguMSAxMC42IDE1OC44IDE1IDE1OS4zIDE4LjMgMTU5LjggMjEuNiAxNjAuNSAyNCAxNjEuMSAyNS43IiBzdHJva2Utd2lkdGg9IjEuOCIvPjxwYXRoIGQ9Ik0xNjQgMzQuMiAxNTcuMiAyNC45IDE2My44IDIyLjdaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE4MCA3MSAtMTgwIDgzIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTE2LjQgNjQgMTYuNCA4MyIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0xODAgNjEuNiAxODAgODMiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNLTE4MCA3OSAxNi40IDc5IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNzkgLTE3MyA3Ni44IC0xNzMgODEuMloiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xNi40IDc5IDkuNCA4MS4yIDkuNCA3Ni44WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTTE2LjQgNzkgMTgwIDc5IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTE2LjQgNzkgMjMuNCA3Ni44IDIzLjQgODEuMloiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0xODAgNzkgMTczIDgxLjIgMTczIDc2LjhaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48dGV4dCB4PSItODEuOCIgeT0iNDguMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5kPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjE8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+Mi4yNSBpbjwvdGV4dD48dGV4dCB4PSI5OC4yIiB5PSI0NS42IiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmQ8L3RzcGFuPjx0c3BhbiBmb250LXNpemU9IjEwIiBkeT0iMyI+MjwvdHNwYW4+PHRzcGFuIGR5PSItMyI+ID0gPC90c3Bhbj4yIGluPC90ZXh0Pjx0ZXh0IHg9Ii0xODAuMCIgeT0iNjAuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjE2LjQiIHk9Ii00Ni4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjIyMDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTYuNCIgeT0iNTMuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5CPC90ZXh0Pjx0ZXh0IHg9IjE4MC4wIiB5PSItNDMuNiIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj43MDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iMTgwLjAiIHk9IjUwLjYiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QzwvdGV4dD48dGV4dCB4PSItODEuOCIgeT0iOTUuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5MPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjE8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+MjQgaW48L3RleHQ+PHRleHQgeD0iOTguMiIgeT0iOTUuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5MPC90c3Bhbj48dHNwYW4gZm9udC1zaXplPSIxMCIgZHk9IjMiPjI8L3RzcGFuPjx0c3BhbiBkeT0iLTMiPiA9IDwvdHNwYW4+MjAgaW48L3RleHQ+PGcgdHJhbnNmb3JtPSJ0cmFuc2xhdGUoMC4wIDE2MC41KSI+PHBhdGggZD0iTS0xODAgMCAtMTgwIDQ2IDE2LjQgNDYgMTYuNCAwWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0xNi40IDAgMTYuNCAtMjEuNSAxODAgLTIxLjUgMTgwIDBaIiBmaWxsPSIjZWVlIi8+PHBhdGggZD0iTS0xOTQgNTIgLTE5NCAtMjkuNSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0tMTk0IC0zNS41IC0xOTEuOCAtMjguNSAtMTk2LjIgLTI4LjVaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE5NCAwIDE5NCAwIiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTS0xODAgNDYgLTE4MCA3MCIgc3Ryb2tlLXdpZHRoPSIuNSIgc3Ryb2tlLWRhc2hhcnJheT0iMiAyIi8+PHBhdGggZD0iTTE2LjQgNDYgMTYuNCA3MCIgc3Ryb2tlLXdpZHRoPSIuNSIgc3Ryb2tlLWRhc2hhcnJheT0iMiAyIi8+PHBhdGggZD0iTTE4MCAwIDE4MCA3MCIgc3Ryb2tlLXdpZHRoPSIuNSIgc3Ryb2tlLWRhc2hhcnJheT0iMiAyIi8+PHRleHQgeD0iLTgxLjgiIHk9IjYyLjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+4oiSMTUwMDAgbGJmwrdpbjwvdGV4dD48dGV4dCB4PSI5OC4yIiB5PSItMzAuNSIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj43MDAwIGxiZsK3aW48L3RleHQ+PHRleHQgeD0iLTIwMC4wIiB5PSItMjguMCIgdGV4dC1hbmNob3I9ImVuZCIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5UPC90c3Bhbj48L3RleHQ+PHRleHQgeD0iLTE5OC4wIiB5PSIzLjUiIHRleHQtYW5jaG9yPSJlbmQiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+MDwvdGV4dD48dGV4dCB4PSItMTgwLjAiIHk9Ijg2LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QTwvdGV4dD48dGV4dCB4PSIxNi40IiB5PSI4Ni4wIiB0ZXh0LWFuY2hvcj0ibWlkZGxlIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPkI8L3RleHQ+PHRleHQgeD0iMTgwLjAiIHk9Ijg2LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QzwvdGV4dD48L2c+PC9nPjwvc3ZnPg==</file>
  </generalfeedback>
  <defaultgrade>4</defaultgrade>
  <idnumber><![CDATA[stepped-shaft-opposed-torques-s991037409]]></idnumber>
  <hint format="html">
    <text><![CDATA[<p><strong>(a)</strong> Find the internal torque in each segment. The larger torque need not give the larger stress.</p><p><strong>(b)</strong> Add the twists of AB and BC with their signs.</p>]]></text>
  </hint>
  <tags>
    <tag>
      <text><![CDATA[stepped]]></text>
    </tag>
    <tag>
      <text><![CDATA[stress]]></text>
    </tag>
    <tag>
      <text><![CDATA[twist]]></text>
    </tag>
    <tag>
      <text><![CDATA[us-units]]></text>
    </tag>
    <tag>
      <text><![CDATA[difficulty 2]]></text>
    </tag>
  </tags>
</question>
<question type="category">
  <category>
    <text><![CDATA[top/torsion/theory/shear-arrows-on-twisted-element]]></text>
  </category>
  <info format="html">
    <text><![CDATA[Stresses on an element of a twisted shaft [1 mark]]]></text>
  </info>
</question>
<question type="multichoice">
  <name>
    <text><![CDATA[Stresses on an element of a twisted shaft, revision 1 (seed 1, code DV4GWQI)]]></text>
  </name>
  <questiontext format="html">
    <text><![CDATA[<p style="text-align:right;margin:0"><small class="text-muted">Variant DV4GWQI</small></p><p>A horizontal circular shaft AB is fixed at its left end A, and its only load is a torque \(T\) at its right end B. Seen from beyond B, looking towards A, the torque is anticlockwise.</p>
<p>You now face the side of the shaft, with A on your left. A small square element lies in the surface nearest you. Its left and right faces are parts of cross-sections, and its top and bottom faces run along the shaft.</p><p><img src="@@PLUGINFILE@@/figure.svg" alt="A shaft, described from the left. At A: a fixed support. From A to B: solid. At B: a torque T, anticlockwise seen from the right." width="281" class="img-fluid"></p><p>Which sketch shows the stresses on the element, as you see it?</p>]]></text>
    <file name="figure.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIzMDciIGhlaWdodD0iMTM1IiB2aWV3Qm94PSItMTU0IC02NCAzMDcgMTM1Ij48cmVjdCB4PSItMTU0IiB5PSItNjQiIHdpZHRoPSIzMDciIGhlaWdodD0iMTM1IiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0tMTQwIC0yMiAxNDAgLTIyIDE0MCAyMiAtMTQwIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0tMTQ3IDAgMTQ3IDAiIHN0cm9rZS13aWR0aD0iLjUiIHN0cm9rZS1kYXNoYXJyYXk9IjEyIDMgMiAzIi8+PHBhdGggZD0iTS0xNDAgNDQgLTE0OCAzNk0tMTQwIDM2LjcgLTE0OCAyOC43TS0xNDAgMjkuNSAtMTQ4IDIxLjVNLTE0MCAyMi4yIC0xNDggMTQuMk0tMTQwIDE0LjkgLTE0OCA2LjlNLTE0MCA3LjYgLTE0OCAtMC40TS0xNDAgMC40IC0xNDggLTcuNk0tMTQwIC02LjkgLTE0OCAtMTQuOU0tMTQwIC0xNC4yIC0xNDggLTIyLjJNLTE0MCAtMjEuNSAtMTQ4IC0yOS41TS0xNDAgLTI4LjcgLTE0OCAtMzYuN00tMTQwIC0zNiAtMTQ4IC00NCIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0tMTQwIDQ0IC0xNDAgLTQ0IiBzdHJva2Utd2lkdGg9IjEuOCIvPjxwYXRoIGQ9Ik0xMzUuMSAtMjcuNUMxMzQuMSAtMzAuNiAxMzMgLTMzIDEzMS44IC0zNC41IDEzMC42IC0zNi4xIDEyOS4zIC0zNy4xIDEyOCAtMzcgMTI2LjcgLTM2LjkgMTI1LjIgLTM2LjEgMTIzLjggLTM0LjEgMTIyLjUgLTMyIDEyMS4xIC0yOC43IDEyMC4xIC0yNC44IDExOS4xIC0yMC44IDExOC4yIC0xNS40IDExNy43IC0xMC4yIDExNy4zIC01IDExNy4zIDEuNSAxMTcuNSA2LjQgMTE3LjcgMTEuNCAxMTguNCAxNi4xIDExOSAxOS42IDExOS41IDIzLjEgMTIwLjIgMjUuNyAxMjAuOSAyNy41IiBzdHJva2Utd2lkdGg9IjEuOCIvPjxwYXRoIGQ9Ik0xMjMuNiAzNi4xIDExNi45IDI2LjcgMTIzLjYgMjQuNVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjx0ZXh0IHg9Ii0xNDAuMCIgeT0iNjAuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjE0MC4wIiB5PSItNDYuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5UPC90c3Bhbj48L3RleHQ+PHRleHQgeD0iMTQwLjAiIHk9IjUzLjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QjwvdGV4dD48L2c+PC9zdmc+</file>
  </questiontext>
  <generalfeedback format="html">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/solution.svg" alt="A square stress element (shear τ). Shear arrows point down on the right face, left on the top face, up on the left face, right on the bottom face." width="105" class="img-fluid"></p><p>The torque drags the near side of B downward, so the shear stress acts downward on the right face of the element and upward on the left. These two make a couple. An equal complementary shear stress along the shaft balances it, and acts to the left on the top face. The arrows meet head to head at two corners, and tail to tail at the other two.</p>
<p>No face carries a normal stress, and the faces parallel to the shaft's surface carry nothing at all. The element is in <strong>pure shear</strong>.</p>]]></text>
    <file name="solution.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIxMTUiIGhlaWdodD0iMTI1IiB2aWV3Qm94PSItNTYgLTY5IDExNSAxMjUiPjxyZWN0IHg9Ii01NiIgeT0iLTY5IiB3aWR0aD0iMTE1IiBoZWlnaHQ9IjEyNSIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMzggLTM4IC0zOCAtMzggLTM4IDM4IDM4IDM4WiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik00NSAtMzAuNCA0NSAyMi40IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik00NSAzMC40IDQyLjEgMjEuNCA0Ny45IDIxLjRaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMzAuNCAtNDUgLTIyLjQgLTQ1IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0tMzAuNCAtNDUgLTIxLjQgLTQ3LjkgLTIxLjQgLTQyLjFaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTQ1IDMwLjQgLTQ1IC0yMi40IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0tNDUgLTMwLjQgLTQyLjEgLTIxLjQgLTQ3LjkgLTIxLjRaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTMwLjQgNDUgMjIuNCA0NSIgc3Ryb2tlLXdpZHRoPSIxLjQiLz48cGF0aCBkPSJNMzAuNCA0NSAyMS40IDQ3LjkgMjEuNCA0Mi4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHRleHQgeD0iNDUuMSIgeT0iLTUwLjEiIHRleHQtYW5jaG9yPSJzdGFydCIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj7PhDwvdHNwYW4+PC90ZXh0PjwvZz48L3N2Zz4=</file>
  </generalfeedback>
  <defaultgrade>1</defaultgrade>
  <idnumber><![CDATA[shear-arrows-on-twisted-element-s1]]></idnumber>
  <single>true</single>
  <shuffleanswers>false</shuffleanswers>
  <answernumbering>ABCD</answernumbering>
  <showstandardinstruction>0</showstandardinstruction>
  <answer format="html" fraction="0">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aA.svg" alt="A square stress element. Shear arrows point up on the right face, down on the left face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aA.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAxNy42IDI5IC05LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IC0xNy42IDMxLjkgLTguNiAyNi4xIC04LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IC0xNy42IC0yOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAxNy42IC0zMS45IDguNiAtMjYuMSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48L2c+PC9zdmc+</file>
    <feedback format="html">
      <text><![CDATA[<p>These two arrows make a couple, which only shear on the top and bottom faces can balance.</p>]]></text>
    </feedback>
  </answer>
  <answer format="html" fraction="100">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aB.svg" alt="A square stress element. Shear arrows point down on the right face, left on the top face, up on the left face, right on the bottom face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aB.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAtMTcuNiAyOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IDE3LjYgMjYuMSA4LjYgMzEuOSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMTcuNiAtMjkgLTkuNiAtMjkiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0xNy42IC0yOSAtOC42IC0zMS45IC04LjYgLTI2LjFaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IDE3LjYgLTI5IC05LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAtMTcuNiAtMjYuMSAtOC42IC0zMS45IC04LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE3LjYgMjkgOS42IDI5IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0xNy42IDI5IDguNiAzMS45IDguNiAyNi4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PC9nPjwvc3ZnPg==</file>
    <feedback format="html">
      <text><![CDATA[<p>This is pure shear under a torque that drags the near side of B downward, which is anticlockwise seen from beyond B.</p>]]></text>
    </feedback>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aC.svg" alt="A square stress element. Shear arrows point down on the right face, right on the top face, down on the left face, right on the bottom face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aC.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAtMTcuNiAyOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IDE3LjYgMjYuMSA4LjYgMzEuOSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE3LjYgLTI5IDkuNiAtMjkiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTE3LjYgLTI5IDguNiAtMjYuMSA4LjYgLTMxLjlaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IC0xNy42IC0yOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAxNy42IC0zMS45IDguNiAtMjYuMSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE3LjYgMjkgOS42IDI5IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0xNy42IDI5IDguNiAzMS45IDguNiAyNi4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PC9nPjwvc3ZnPg==</file>
    <feedback format="html">
      <text><![CDATA[<p>Arrows on opposite faces point the same way, so the forces on the element do not balance.</p>]]></text>
    </feedback>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aD.svg" alt="A square stress element. Shear arrows point up on the right face, left on the top face, down on the left face, right on the bottom face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aD.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAxNy42IDI5IC05LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IC0xNy42IDMxLjkgLTguNiAyNi4xIC04LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMTcuNiAtMjkgLTkuNiAtMjkiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0xNy42IC0yOSAtOC42IC0zMS45IC04LjYgLTI2LjFaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IC0xNy42IC0yOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAxNy42IC0zMS45IDguNiAtMjYuMSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE3LjYgMjkgOS42IDI5IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0xNy42IDI5IDguNiAzMS45IDguNiAyNi4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PC9nPjwvc3ZnPg==</file>
    <feedback format="html">
      <text><![CDATA[<p>All four arrows turn the element anticlockwise, so it cannot be in equilibrium.</p>]]></text>
    </feedback>
  </answer>
  <hint format="html">
    <text><![CDATA[<p>Which way does the torque drag the near side of the shaft at B?</p>]]></text>
  </hint>
  <hint format="html">
    <text><![CDATA[<p>The element must be in balance for moments as well as for forces.</p>]]></text>
  </hint>
  <tags>
    <tag>
      <text><![CDATA[stress]]></text>
    </tag>
    <tag>
      <text><![CDATA[concept]]></text>
    </tag>
    <tag>
      <text><![CDATA[difficulty 2]]></text>
    </tag>
  </tags>
</question>
<question type="multichoice">
  <name>
    <text><![CDATA[Stresses on an element of a twisted shaft, revision 1 (seed 991037409, code VV3YL5W)]]></text>
  </name>
  <questiontext format="html">
    <text><![CDATA[<p style="text-align:right;margin:0"><small class="text-muted">Variant VV3YL5W</small></p><p>A horizontal circular shaft AB is fixed at its left end A, and its only load is a torque \(T\) at its right end B. Seen from beyond B, looking towards A, the torque is anticlockwise.</p>
<p>You now face the side of the shaft, with A on your left. A small square element lies in the surface nearest you. Its left and right faces are parts of cross-sections, and its top and bottom faces run along the shaft.</p><p><img src="@@PLUGINFILE@@/figure.svg" alt="A shaft, described from the left. At A: a fixed support. From A to B: solid. At B: a torque T, anticlockwise seen from the right." width="281" class="img-fluid"></p><p>Which sketch shows the stresses on the element, as you see it?</p>]]></text>
    <file name="figure.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIzMDciIGhlaWdodD0iMTM1IiB2aWV3Qm94PSItMTU0IC02NCAzMDcgMTM1Ij48cmVjdCB4PSItMTU0IiB5PSItNjQiIHdpZHRoPSIzMDciIGhlaWdodD0iMTM1IiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0tMTQwIC0yMiAxNDAgLTIyIDE0MCAyMiAtMTQwIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0tMTQ3IDAgMTQ3IDAiIHN0cm9rZS13aWR0aD0iLjUiIHN0cm9rZS1kYXNoYXJyYXk9IjEyIDMgMiAzIi8+PHBhdGggZD0iTS0xNDAgNDQgLTE0OCAzNk0tMTQwIDM2LjcgLTE0OCAyOC43TS0xNDAgMjkuNSAtMTQ4IDIxLjVNLTE0MCAyMi4yIC0xNDggMTQuMk0tMTQwIDE0LjkgLTE0OCA2LjlNLTE0MCA3LjYgLTE0OCAtMC40TS0xNDAgMC40IC0xNDggLTcuNk0tMTQwIC02LjkgLTE0OCAtMTQuOU0tMTQwIC0xNC4yIC0xNDggLTIyLjJNLTE0MCAtMjEuNSAtMTQ4IC0yOS41TS0xNDAgLTI4LjcgLTE0OCAtMzYuN00tMTQwIC0zNiAtMTQ4IC00NCIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik0tMTQwIDQ0IC0xNDAgLTQ0IiBzdHJva2Utd2lkdGg9IjEuOCIvPjxwYXRoIGQ9Ik0xMzUuMSAtMjcuNUMxMzQuMSAtMzAuNiAxMzMgLTMzIDEzMS44IC0zNC41IDEzMC42IC0zNi4xIDEyOS4zIC0zNy4xIDEyOCAtMzcgMTI2LjcgLTM2LjkgMTI1LjIgLTM2LjEgMTIzLjggLTM0LjEgMTIyLjUgLTMyIDEyMS4xIC0yOC43IDEyMC4xIC0yNC44IDExOS4xIC0yMC44IDExOC4yIC0xNS40IDExNy43IC0xMC4yIDExNy4zIC01IDExNy4zIDEuNSAxMTcuNSA2LjQgMTE3LjcgMTEuNCAxMTguNCAxNi4xIDExOSAxOS42IDExOS41IDIzLjEgMTIwLjIgMjUuNyAxMjAuOSAyNy41IiBzdHJva2Utd2lkdGg9IjEuOCIvPjxwYXRoIGQ9Ik0xMjMuNiAzNi4xIDExNi45IDI2LjcgMTIzLjYgMjQuNVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjx0ZXh0IHg9Ii0xNDAuMCIgeT0iNjAuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj5BPC90ZXh0Pjx0ZXh0IHg9IjE0MC4wIiB5PSItNDYuMCIgdGV4dC1hbmNob3I9Im1pZGRsZSIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5UPC90c3Bhbj48L3RleHQ+PHRleHQgeD0iMTQwLjAiIHk9IjUzLjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+QjwvdGV4dD48L2c+PC9zdmc+</file>
  </questiontext>
  <generalfeedback format="html">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/solution.svg" alt="A square stress element (shear τ). Shear arrows point down on the right face, left on the top face, up on the left face, right on the bottom face." width="105" class="img-fluid"></p><p>The torque drags the near side of B downward, so the shear stress acts downward on the right face of the element and upward on the left. These two make a couple. An equal complementary shear stress along the shaft balances it, and acts to the left on the top face. The arrows meet head to head at two corners, and tail to tail at the other two.</p>
<p>No face carries a normal stress, and the faces parallel to the shaft's surface carry nothing at all. The element is in <strong>pure shear</strong>.</p>]]></text>
    <file name="solution.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIxMTUiIGhlaWdodD0iMTI1IiB2aWV3Qm94PSItNTYgLTY5IDExNSAxMjUiPjxyZWN0IHg9Ii01NiIgeT0iLTY5IiB3aWR0aD0iMTE1IiBoZWlnaHQ9IjEyNSIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMzggLTM4IC0zOCAtMzggLTM4IDM4IDM4IDM4WiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik00NSAtMzAuNCA0NSAyMi40IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik00NSAzMC40IDQyLjEgMjEuNCA0Ny45IDIxLjRaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMzAuNCAtNDUgLTIyLjQgLTQ1IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0tMzAuNCAtNDUgLTIxLjQgLTQ3LjkgLTIxLjQgLTQyLjFaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTQ1IDMwLjQgLTQ1IC0yMi40IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0tNDUgLTMwLjQgLTQyLjEgLTIxLjQgLTQ3LjkgLTIxLjRaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTMwLjQgNDUgMjIuNCA0NSIgc3Ryb2tlLXdpZHRoPSIxLjQiLz48cGF0aCBkPSJNMzAuNCA0NSAyMS40IDQ3LjkgMjEuNCA0Mi4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHRleHQgeD0iNDUuMSIgeT0iLTUwLjEiIHRleHQtYW5jaG9yPSJzdGFydCIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj7PhDwvdHNwYW4+PC90ZXh0PjwvZz48L3N2Zz4=</file>
  </generalfeedback>
  <defaultgrade>1</defaultgrade>
  <idnumber><![CDATA[shear-arrows-on-twisted-element-s991037409]]></idnumber>
  <single>true</single>
  <shuffleanswers>false</shuffleanswers>
  <answernumbering>ABCD</answernumbering>
  <showstandardinstruction>0</showstandardinstruction>
  <answer format="html" fraction="100">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aA.svg" alt="A square stress element. Shear arrows point down on the right face, left on the top face, up on the left face, right on the bottom face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aA.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAtMTcuNiAyOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IDE3LjYgMjYuMSA4LjYgMzEuOSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMTcuNiAtMjkgLTkuNiAtMjkiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0xNy42IC0yOSAtOC42IC0zMS45IC04LjYgLTI2LjFaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IDE3LjYgLTI5IC05LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAtMTcuNiAtMjYuMSAtOC42IC0zMS45IC04LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE3LjYgMjkgOS42IDI5IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0xNy42IDI5IDguNiAzMS45IDguNiAyNi4xWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PC9nPjwvc3ZnPg==</file>
    <feedback format="html">
      <text><![CDATA[<p>This is pure shear under a torque that drags the near side of B downward, which is anticlockwise seen from beyond B.</p>]]></text>
    </feedback>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aB.svg" alt="A square stress element. Shear arrows point up on the right face, down on the left face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aB.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAxNy42IDI5IC05LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IC0xNy42IDMxLjkgLTguNiAyNi4xIC04LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IC0xNy42IC0yOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAxNy42IC0zMS45IDguNiAtMjYuMSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48L2c+PC9zdmc+</file>
    <feedback format="html">
      <text><![CDATA[<p>These two arrows make a couple, which only shear on the top and bottom faces can balance.</p>]]></text>
    </feedback>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aC.svg" alt="A square stress element. Shear arrows point up on the right face, right on the top face, down on the left face, left on the bottom face." width="73" class="img-fluid"></p>]]></text>
    <file name="option-aC.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgdmlld0JveD0iLTQwIC00MCA4MCA4MCI+PHJlY3QgeD0iLTQwIiB5PSItNDAiIHdpZHRoPSI4MCIgaGVpZ2h0PSI4MCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yOSAxNy42IDI5IC05LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTI5IC0xNy42IDMxLjkgLTguNiAyNi4xIC04LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTE3LjYgLTI5IDkuNiAtMjkiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTE3LjYgLTI5IDguNiAtMjYuMSA4LjYgLTMxLjlaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNLTI5IC0xNy42IC0yOSA5LjYiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS0yOSAxNy42IC0zMS45IDguNiAtMjYuMSA4LjZaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMTcuNiAyOSAtOS42IDI5IiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0tMTcuNiAyOSAtOC42IDI2LjEgLTguNiAzMS45WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PC9nPjwvc3ZnPg==</file>
    <feedback format="html">
      <text><![CDATA[<p>This is pure shear under a torque that drags the near side of B upward, which is clockwise seen from beyond B.</p>]]></text>
    </feedback>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[<p><img src="@@PLUGINFILE@@/option-aD.svg" alt="A square stress element. Normal arrows point out on the right face, in on the top face, out on the left face, in on the bottom face." width="110" class="img-fluid"></p>]]></text>
    <file name="option-aD.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIxMjAiIGhlaWdodD0iMTIwIiB2aWV3Qm94PSItNjAgLTYwIDEyMCAxMjAiPjxyZWN0IHg9Ii02MCIgeT0iLTYwIiB3aWR0aD0iMTIwIiBoZWlnaHQ9IjEyMCIgZmlsbD0iI2ZmZiIvPjxnIGZpbGw9Im5vbmUiIHN0cm9rZT0iIzAwMCIgc3Ryb2tlLXdpZHRoPSIxLjMiIHN0cm9rZS1saW5lam9pbj0icm91bmQiIGZvbnQtZmFtaWx5PSJMaWJlcnRpbnVzIFNlcmlmLFRpbWVzIE5ldyBSb21hbixMaWJlcmF0aW9uIFNlcmlmLFRpbWVzLHNlcmlmIiBmb250LXNpemU9IjE0Ij48cGF0aCBkPSJNMjIgLTIyIC0yMiAtMjIgLTIyIDIyIDIyIDIyWiIgZmlsbD0iI2VlZSIvPjxwYXRoIGQ9Ik0yNCAwIDQ1LjQgMCIgc3Ryb2tlLXdpZHRoPSIxLjQiLz48cGF0aCBkPSJNNTMuNCAwIDQ0LjQgMi45IDQ0LjQgLTIuOVoiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSIvPjxwYXRoIGQ9Ik0wIC01My40IDAgLTMyIiBzdHJva2Utd2lkdGg9IjEuNCIvPjxwYXRoIGQ9Ik0wIC0yNCAtMi45IC0zMyAyLjkgLTMzWiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHBhdGggZD0iTS0yNCAwIC00NS40IDAiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTS01My40IDAgLTQ0LjQgLTIuOSAtNDQuNCAyLjlaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNMCA1My40IDAgMzIiIHN0cm9rZS13aWR0aD0iMS40Ii8+PHBhdGggZD0iTTAgMjQgMi45IDMzIC0yLjkgMzNaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48L2c+PC9zdmc+</file>
    <feedback format="html">
      <text><![CDATA[<p>Torsion gives tension and compression on planes at 45° to the axis, not on these faces.</p>]]></text>
    </feedback>
  </answer>
  <hint format="html">
    <text><![CDATA[<p>Which way does the torque drag the near side of the shaft at B?</p>]]></text>
  </hint>
  <hint format="html">
    <text><![CDATA[<p>The element must be in balance for moments as well as for forces.</p>]]></text>
  </hint>
  <tags>
    <tag>
      <text><![CDATA[stress]]></text>
    </tag>
    <tag>
      <text><![CDATA[concept]]></text>
    </tag>
    <tag>
      <text><![CDATA[difficulty 2]]></text>
    </tag>
  </tags>
</question>
<question type="category">
  <category>
    <text><![CDATA[top/springs/falling-weight-spring-compression]]></text>
  </category>
  <info format="html">
    <text><![CDATA[Weight falling onto a spring [2 marks]]]></text>
  </info>
</question>
<question type="numerical">
  <name>
    <text><![CDATA[Weight falling onto a spring, revision 1 (seed 1, code 7SNWTO3)]]></text>
  </name>
  <questiontext format="html">
    <text><![CDATA[<p style="text-align:right;margin:0"><small class="text-muted">Variant 7SNWTO3</small></p><p>A weight of 1000 kgf is released from rest at a height \(h = {14\,\mathrm{cm}}\) above the top of an upright buffer spring of stiffness \(k = {550\,\mathrm{kgf/cm}}\). Neglect the mass of the spring and any loss of energy in the impact.</p><p><img src="@@PLUGINFILE@@/figure.svg" alt="A helical spring (k = 550 kgf/cm) on the ground, under a falling weight (W = 1000 kgf, height h = 14 cm)." width="199" class="img-fluid"></p><p>Find the greatest compression \(x\) of the spring.</p><p><small class="text-muted">Give at least 3 significant figures.</small></p><p>________________ cm</p>]]></text>
    <file name="figure.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIyMTciIGhlaWdodD0iMjc0IiB2aWV3Qm94PSItNjQgLTEyNiAyMTcgMjc0Ij48cmVjdCB4PSItNjQiIHk9Ii0xMjYiIHdpZHRoPSIyMTciIGhlaWdodD0iMjc0IiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0wIC04IDAgMTM4IiBzdHJva2Utd2lkdGg9Ii41IiBzdHJva2UtZGFzaGFycmF5PSIxMiAzIDIgMyIvPjxnIHN0cm9rZS1saW5lY2FwPSJyb3VuZCI+PHBhdGggZD0iTS0zNiAwIDM2IDEzTS0zNiAyNiAzNiAzOU0tMzYgNTIgMzYgNjVNLTM2IDc4IDM2IDkxTS0zNiAxMDQgMzYgMTE3IiBzdHJva2Utd2lkdGg9IjkuMSIvPjxwYXRoIGQ9Ik0tMzYgMCAzNiAxM00tMzYgMjYgMzYgMzlNLTM2IDUyIDM2IDY1TS0zNiA3OCAzNiA5MU0tMzYgMTA0IDM2IDExNyIgc3Ryb2tlLXdpZHRoPSI2LjciIHN0cm9rZT0iI2M0YzRjNCIvPjwvZz48ZyBzdHJva2UtbGluZWNhcD0icm91bmQiPjxwYXRoIGQ9Ik0tMzYgMjYgMzYgMTNNLTM2IDUyIDM2IDM5TS0zNiA3OCAzNiA2NU0tMzYgMTA0IDM2IDkxTS0zNiAxMzAgMzYgMTE3IiBzdHJva2Utd2lkdGg9IjkuMSIvPjxwYXRoIGQ9Ik0tMzYgMjYgMzYgMTNNLTM2IDUyIDM2IDM5TS0zNiA3OCAzNiA2NU0tMzYgMTA0IDM2IDkxTS0zNiAxMzAgMzYgMTE3IiBzdHJva2Utd2lkdGg9IjYuNyIgc3Ryb2tlPSIjZmZmIi8+PC9nPjxwYXRoIGQ9Ik0tNDYgLTExIDQ2IC0xMSA0NiAtNCAtNDYgLTRaIiBmaWxsPSIjYzRjNGM0Ii8+PHBhdGggZD0iTTU4IDEzNCA1MCAxNDJNNTAuMyAxMzQgNDIuMyAxNDJNNDIuNiAxMzQgMzQuNiAxNDJNMzQuOSAxMzQgMjYuOSAxNDJNMjcuMSAxMzQgMTkuMSAxNDJNMTkuNCAxMzQgMTEuNCAxNDJNMTEuNyAxMzQgMy43IDE0Mk00IDEzNCAtNCAxNDJNLTMuNyAxMzQgLTExLjcgMTQyTS0xMS40IDEzNCAtMTkuNCAxNDJNLTE5LjEgMTM0IC0yNy4xIDE0Mk0tMjYuOSAxMzQgLTM0LjkgMTQyTS0zNC42IDEzNCAtNDIuNiAxNDJNLTQyLjMgMTM0IC01MC4zIDE0Mk0tNTAgMTM0IC01OCAxNDIiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNTggMTM0IC01OCAxMzQiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTS0yNCAtOTkgMjQgLTk5IDI0IC02NyAtMjQgLTY3WiIgZmlsbD0iI2M0YzRjNCIvPjxwYXRoIGQ9Ik0yNyAtNjcgNjYgLTY3IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTQ5IC0xMSA2NiAtMTEiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNjIgLTY3IDYyIC0xMSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik02MiAtNjcgNjQuMiAtNjAgNTkuOCAtNjBaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNNjIgLTExIDU5LjggLTE4IDY0LjIgLTE4WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHRleHQgeD0iMC4wIiB5PSItMTA4LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+PHRzcGFuIGZvbnQtc3R5bGU9Iml0YWxpYyI+VzwvdHNwYW4+ID0gMTAwMCBrZ2Y8L3RleHQ+PHRleHQgeD0iNjYuMCIgeT0iLTM1LjUiIHRleHQtYW5jaG9yPSJzdGFydCIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIj48dHNwYW4gZm9udC1zdHlsZT0iaXRhbGljIj5oPC90c3Bhbj4gPSAxNCBjbTwvdGV4dD48dGV4dCB4PSI1Mi4wIiB5PSI5Mi4xIiB0ZXh0LWFuY2hvcj0ic3RhcnQiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+PHRzcGFuIGZvbnQtc3R5bGU9Iml0YWxpYyI+azwvdHNwYW4+ID0gNTUwIGtnZi9jbTwvdGV4dD48L2c+PC9zdmc+</file>
  </questiontext>
  <generalfeedback format="html">
    <text><![CDATA[<p><strong>Given.</strong> \(W = 1000\,\mathrm{kgf}\), \(h = 14\,\mathrm{cm}\), \(k = 550\,\mathrm{kgf/cm}\)</p>
<p><strong>Energy balance.</strong> <span style="display:inline-block;padding:0.25em 0">\(W (h + x) = \dfrac{k x^{2}}{2}\)</span>, so <span style="display:inline-block;padding:0.25em 0">\(x = \dfrac{W + \sqrt{W (W + 2 h k)}}{k}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{1000\,\mathrm{kgf} + \sqrt{(1000\,\mathrm{kgf}) (1000\,\mathrm{kgf} + 2 (14\,\mathrm{cm}) (550\,\mathrm{kgf/cm}))}}{550\,\mathrm{kgf/cm}}\)</span> \(= \mathbf{9.181}\,\mathrm{cm}\) (the root that fits)</p>]]></text>
  </generalfeedback>
  <defaultgrade>2</defaultgrade>
  <idnumber><![CDATA[falling-weight-spring-compression-s1]]></idnumber>
  <answer format="html" fraction="100">
    <text><![CDATA[9.1815]]></text>
    <tolerance>0.0925</tolerance>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[7.135]]></text>
    <feedback format="html">
      <text><![CDATA[<p>The weight falls through \(h + x\), since it keeps moving down as the spring closes.</p>]]></text>
    </feedback>
    <tolerance>0.072</tolerance>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[6.0355]]></text>
    <feedback format="html">
      <text><![CDATA[<p>The spring force grows from zero to \(kx\), so the energy stored is \(kx^2/2\).</p>]]></text>
    </feedback>
    <tolerance>0.0605</tolerance>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[1.8185]]></text>
    <feedback format="html">
      <text><![CDATA[<p>That is the compression under a weight lowered gently. A falling weight goes further.</p>]]></text>
    </feedback>
    <tolerance>0.0185</tolerance>
  </answer>
  <unitgradingtype>0</unitgradingtype>
  <unitpenalty>0</unitpenalty>
  <showunits>3</showunits>
  <hint format="html">
    <text><![CDATA[<p>At the greatest compression the weight is at rest, and the spring holds all the potential energy lost.</p>]]></text>
  </hint>
  <hint format="html">
    <text><![CDATA[<p>The weight goes on falling while the spring closes.</p>]]></text>
  </hint>
  <tags>
    <tag>
      <text><![CDATA[energy]]></text>
    </tag>
    <tag>
      <text><![CDATA[impact]]></text>
    </tag>
    <tag>
      <text><![CDATA[difficulty 2]]></text>
    </tag>
  </tags>
</question>
<question type="numerical">
  <name>
    <text><![CDATA[Weight falling onto a spring, revision 1 (seed 991037409, code Y53CHTH)]]></text>
  </name>
  <questiontext format="html">
    <text><![CDATA[<p style="text-align:right;margin:0"><small class="text-muted">Variant Y53CHTH</small></p><p>A weight of 900 kgf is released from rest at a height \(h = {8\,\mathrm{cm}}\) above the top of an upright buffer spring of stiffness \(k = {250\,\mathrm{kgf/cm}}\). Neglect the mass of the spring and any loss of energy in the impact.</p><p><img src="@@PLUGINFILE@@/figure.svg" alt="A helical spring (k = 250 kgf/cm) on the ground, under a falling weight (W = 900 kgf, height h = 8 cm)." width="199" class="img-fluid"></p><p>Find the greatest compression \(x\) of the spring.</p><p><small class="text-muted">Give at least 3 significant figures.</small></p><p>________________ cm</p>]]></text>
    <file name="figure.svg" path="/" encoding="base64">PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIyMTciIGhlaWdodD0iMjc0IiB2aWV3Qm94PSItNjQgLTEyNiAyMTcgMjc0Ij48cmVjdCB4PSItNjQiIHk9Ii0xMjYiIHdpZHRoPSIyMTciIGhlaWdodD0iMjc0IiBmaWxsPSIjZmZmIi8+PGcgZmlsbD0ibm9uZSIgc3Ryb2tlPSIjMDAwIiBzdHJva2Utd2lkdGg9IjEuMyIgc3Ryb2tlLWxpbmVqb2luPSJyb3VuZCIgZm9udC1mYW1pbHk9IkxpYmVydGludXMgU2VyaWYsVGltZXMgTmV3IFJvbWFuLExpYmVyYXRpb24gU2VyaWYsVGltZXMsc2VyaWYiIGZvbnQtc2l6ZT0iMTQiPjxwYXRoIGQ9Ik0wIC04IDAgMTM4IiBzdHJva2Utd2lkdGg9Ii41IiBzdHJva2UtZGFzaGFycmF5PSIxMiAzIDIgMyIvPjxnIHN0cm9rZS1saW5lY2FwPSJyb3VuZCI+PHBhdGggZD0iTS0zNiAwIDM2IDEzTS0zNiAyNiAzNiAzOU0tMzYgNTIgMzYgNjVNLTM2IDc4IDM2IDkxTS0zNiAxMDQgMzYgMTE3IiBzdHJva2Utd2lkdGg9IjkuMSIvPjxwYXRoIGQ9Ik0tMzYgMCAzNiAxM00tMzYgMjYgMzYgMzlNLTM2IDUyIDM2IDY1TS0zNiA3OCAzNiA5MU0tMzYgMTA0IDM2IDExNyIgc3Ryb2tlLXdpZHRoPSI2LjciIHN0cm9rZT0iI2M0YzRjNCIvPjwvZz48ZyBzdHJva2UtbGluZWNhcD0icm91bmQiPjxwYXRoIGQ9Ik0tMzYgMjYgMzYgMTNNLTM2IDUyIDM2IDM5TS0zNiA3OCAzNiA2NU0tMzYgMTA0IDM2IDkxTS0zNiAxMzAgMzYgMTE3IiBzdHJva2Utd2lkdGg9IjkuMSIvPjxwYXRoIGQ9Ik0tMzYgMjYgMzYgMTNNLTM2IDUyIDM2IDM5TS0zNiA3OCAzNiA2NU0tMzYgMTA0IDM2IDkxTS0zNiAxMzAgMzYgMTE3IiBzdHJva2Utd2lkdGg9IjYuNyIgc3Ryb2tlPSIjZmZmIi8+PC9nPjxwYXRoIGQ9Ik0tNDYgLTExIDQ2IC0xMSA0NiAtNCAtNDYgLTRaIiBmaWxsPSIjYzRjNGM0Ii8+PHBhdGggZD0iTTU4IDEzNCA1MCAxNDJNNTAuMyAxMzQgNDIuMyAxNDJNNDIuNiAxMzQgMzQuNiAxNDJNMzQuOSAxMzQgMjYuOSAxNDJNMjcuMSAxMzQgMTkuMSAxNDJNMTkuNCAxMzQgMTEuNCAxNDJNMTEuNyAxMzQgMy43IDE0Mk00IDEzNCAtNCAxNDJNLTMuNyAxMzQgLTExLjcgMTQyTS0xMS40IDEzNCAtMTkuNCAxNDJNLTE5LjEgMTM0IC0yNy4xIDE0Mk0tMjYuOSAxMzQgLTM0LjkgMTQyTS0zNC42IDEzNCAtNDIuNiAxNDJNLTQyLjMgMTM0IC01MC4zIDE0Mk0tNTAgMTM0IC01OCAxNDIiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNTggMTM0IC01OCAxMzQiIHN0cm9rZS13aWR0aD0iMS44Ii8+PHBhdGggZD0iTS0yNCAtOTkgMjQgLTk5IDI0IC02NyAtMjQgLTY3WiIgZmlsbD0iI2M0YzRjNCIvPjxwYXRoIGQ9Ik0yNyAtNjcgNjYgLTY3IiBzdHJva2Utd2lkdGg9Ii43Ii8+PHBhdGggZD0iTTQ5IC0xMSA2NiAtMTEiIHN0cm9rZS13aWR0aD0iLjciLz48cGF0aCBkPSJNNjIgLTY3IDYyIC0xMSIgc3Ryb2tlLXdpZHRoPSIuNyIvPjxwYXRoIGQ9Ik02MiAtNjcgNjQuMiAtNjAgNTkuOCAtNjBaIiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiLz48cGF0aCBkPSJNNjIgLTExIDU5LjggLTE4IDY0LjIgLTE4WiIgZmlsbD0iIzAwMCIgc3Ryb2tlPSJub25lIi8+PHRleHQgeD0iMC4wIiB5PSItMTA4LjAiIHRleHQtYW5jaG9yPSJtaWRkbGUiIGZpbGw9IiMwMDAiIHN0cm9rZT0ibm9uZSI+PHRzcGFuIGZvbnQtc3R5bGU9Iml0YWxpYyI+VzwvdHNwYW4+ID0gOTAwIGtnZjwvdGV4dD48dGV4dCB4PSI2Ni4wIiB5PSItMzUuNSIgdGV4dC1hbmNob3I9InN0YXJ0IiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPmg8L3RzcGFuPiA9IDggY208L3RleHQ+PHRleHQgeD0iNTIuMCIgeT0iOTIuMSIgdGV4dC1hbmNob3I9InN0YXJ0IiBmaWxsPSIjMDAwIiBzdHJva2U9Im5vbmUiPjx0c3BhbiBmb250LXN0eWxlPSJpdGFsaWMiPms8L3RzcGFuPiA9IDI1MCBrZ2YvY208L3RleHQ+PC9nPjwvc3ZnPg==</file>
  </questiontext>
  <generalfeedback format="html">
    <text><![CDATA[<p><strong>Given.</strong> \(W = 900\,\mathrm{kgf}\), \(h = 8\,\mathrm{cm}\), \(k = 250\,\mathrm{kgf/cm}\)</p>
<p><strong>Energy balance.</strong> <span style="display:inline-block;padding:0.25em 0">\(W (h + x) = \dfrac{k x^{2}}{2}\)</span>, so <span style="display:inline-block;padding:0.25em 0">\(x = \dfrac{W + \sqrt{W (W + 2 h k)}}{k}\)</span> <span style="display:inline-block;padding:0.25em 0">\(= \dfrac{900\,\mathrm{kgf} + \sqrt{(900\,\mathrm{kgf}) (900\,\mathrm{kgf} + 2 (8\,\mathrm{cm}) (250\,\mathrm{kgf/cm}))}}{250\,\mathrm{kgf/cm}}\)</span> \(= \mathbf{12}\,\mathrm{cm}\) (the root that fits)</p>]]></text>
  </generalfeedback>
  <defaultgrade>2</defaultgrade>
  <idnumber><![CDATA[falling-weight-spring-compression-s991037409]]></idnumber>
  <answer format="html" fraction="100">
    <text><![CDATA[12]]></text>
    <tolerance>0.12</tolerance>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[7.5895]]></text>
    <feedback format="html">
      <text><![CDATA[<p>The weight falls through \(h + x\), since it keeps moving down as the spring closes.</p>]]></text>
    </feedback>
    <tolerance>0.0765</tolerance>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[7.46]]></text>
    <feedback format="html">
      <text><![CDATA[<p>The spring force grows from zero to \(kx\), so the energy stored is \(kx^2/2\).</p>]]></text>
    </feedback>
    <tolerance>0.075</tolerance>
  </answer>
  <answer format="html" fraction="0">
    <text><![CDATA[3.6]]></text>
    <feedback format="html">
      <text><![CDATA[<p>That is the compression under a weight lowered gently. A falling weight goes further.</p>]]></text>
    </feedback>
    <tolerance>0.036</tolerance>
  </answer>
  <unitgradingtype>0</unitgradingtype>
  <unitpenalty>0</unitpenalty>
  <showunits>3</showunits>
  <hint format="html">
    <text><![CDATA[<p>At the greatest compression the weight is at rest, and the spring holds all the potential energy lost.</p>]]></text>
  </hint>
  <hint format="html">
    <text><![CDATA[<p>The weight goes on falling while the spring closes.</p>]]></text>
  </hint>
  <tags>
    <tag>
      <text><![CDATA[energy]]></text>
    </tag>
    <tag>
      <text><![CDATA[impact]]></text>
    </tag>
    <tag>
      <text><![CDATA[difficulty 2]]></text>
    </tag>
  </tags>
</question>
</quiz>
