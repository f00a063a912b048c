<IPC-2581 revision='C'><Content></Content>
<Ecad><CadHeader units='MILLIMETER'/><CadData>
<Layer name='A' layerFunction='CONDUCTOR' side='TOP'/><Layer name='D' layerFunction='SIGNAL' side='BOTTOM'/>
<Step name='board'>
<LayerFeature layerRef='A'><Set net='N'>
<Features><Butterfly shape='ROUND' diameter='1'/></Features>
<Features><Diamond width='6' height='2'/></Features>
<Features><Donut shape='HEXAGON' outerDiameter='4' innerDiameter='2'/></Features>
<Features><Ellipse width='2' height='1'/></Features>
<Features><Moire diameter='8' ringWidth='0.5' ringGap='1' ringNumber='2' lineWidth='0.5' lineLength='6'/></Features>
<Features><Octagon length='4'/></Features>
<Features><Oval width='2' height='6'/></Features>
<Features><RectCham width='6' height='4' chamfer='1' upperRight='true'/></Features>
<Features><RectRound width='6' height='4' radius='1' upperLeft='true'/></Features>
<Features><Thermal shape='SQUARE' outerDiameter='8' innerDiameter='4' spokeCount='2' gap='1'/></Features>
<Features><Triangle base='6' height='4'/></Features>
<Features><Xform xOffset='1' rotation='30' mirror='true' scale='2'/><Location x='10' y='20'/><RectCorner lowerLeftX='0' lowerLeftY='0' upperRightX='3' upperRightY='1'/></Features></Set></LayerFeature>

</Step></CadData></Ecad></IPC-2581>
