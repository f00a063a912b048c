<IPC-2581 revision='C'><Content></Content>
<Bom><BomItem OEMDesignNumberRef='x'><RefDes name='U1' populate='false'/></BomItem></Bom>
<Ecad><CadHeader units='MILLIMETER'/><CadData>
<Layer name='A' layerFunction='CONDUCTOR' side='TOP'/><Layer name='B' layerFunction='PLANE' side='INTERNAL' polarity='NEGATIVE'/>
<Layer name='M' layerFunction='SOLDERMASK' side='TOP'/><Layer name='H' layerFunction='DRILL'><Span fromLayer='A' toLayer='D'/></Layer>
<Stackup><StackupGroup name='g'><StackupLayer layerOrGroupRef='A' thickness='0.035' sequence='1'/><StackupLayer layerOrGroupRef='B' sequence='2'/><StackupLayer layerOrGroupRef='D' sequence='3'/></StackupGroup></Stackup>
<Layer name='D' layerFunction='SIGNAL' side='BOTTOM'/>
<Step name='board'>
<Profile><Polygon><PolyBegin x='0' y='0'/><PolyStepSegment x='9' y='0'/><PolyStepSegment x='9' y='9'/><PolyStepSegment x='0' y='9'/></Polygon></Profile>
<Package name='P' pinOne='1'><Outline><Polygon><PolyBegin x='-1' y='-1'/><PolyStepSegment x='5' y='-1'/><PolyStepSegment x='5' y='1'/><PolyStepSegment x='-1' y='1'/></Polygon></Outline><Pin number='1'><Location x='0' y='0'/></Pin></Package>
<Component refDes='U1' packageRef='P' layerRef='A'><Xform rotation='90'/><Location x='1' y='1'/></Component>
<LogicalNet name='N'><PinRef componentRef='U1' pin='1'/></LogicalNet>
<PhyNetGroup><PhyNet name='N'><PhyNetPoint x='1' y='1' layerRef='A' exposure='EXPOSED'/></PhyNet></PhyNetGroup>
<PadStack net='G'><LayerHole x='4' y='4' diameter='0.4' platingStatus='VIA'><Span fromLayer='A' toLayer='B'/></LayerHole></PadStack>
<LayerFeature layerRef='A'><Set net='N'><Pad><Location x='1' y='1'/><Circle diameter='1'/><PinRef componentRef='U1' pin='1'/></Pad><NetShort><NetRef name='N'/><NetRef name='G'/><Location x='2' y='3'/><LayerRef name='B'/></NetShort></Set></LayerFeature>
<LayerFeature layerRef='M'><Set ><Pad><Location x='1' y='1'/><Circle diameter='1'/><PinRef componentRef='U1' pin='1'/></Pad></Set></LayerFeature>
<LayerFeature layerRef='B'><Set >
<Features><Location x='1' y='1'/><Circle diameter='1'/></Features></Set></LayerFeature>
<LayerFeature layerRef='H'><Set ><Hole x='1' y='1' diameter='0.4' platingStatus='PLATED'/><SlotCavity platingStatus='NONPLATED'><Location x='7' y='7'/><Oval width='2' height='1'/></SlotCavity></Set></LayerFeature>

</Step></CadData></Ecad></IPC-2581>
