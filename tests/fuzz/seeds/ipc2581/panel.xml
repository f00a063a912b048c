<IPC-2581 revision='C'><Content></Content>
<Ecad><CadHeader units='MILLIMETER'/><CadData>
<Layer name='A' layerFunction='CONDUCTOR' side='TOP'/><Layer name='D' layerFunction='SIGNAL' side='BOTTOM'/>
<Step name='board'>
<Datum x='1' y='1'/><Profile><Polygon><PolyBegin x='0' y='0'/><PolyStepSegment x='9' y='0'/><PolyStepSegment x='9' y='9'/><PolyStepSegment x='0' y='9'/></Polygon></Profile>
<LayerFeature layerRef='A'><Set net='N'><Pad><Location x='2' y='2'/><Circle diameter='1'/><PinRef componentRef='U1' pin='1'/></Pad></Set></LayerFeature>

</Step>
<Step name='strip'><StepRepeat stepRef='board' x='0' y='0' nx='2' ny='1' dx='10' dy='0' angle='0' mirror='false'/></Step>
<Step name='panel'><Profile><Polygon><PolyBegin x='0' y='0'/><PolyStepSegment x='50' y='0'/><PolyStepSegment x='50' y='50'/><PolyStepSegment x='0' y='50'/></Polygon></Profile>
<StepRepeat stepRef='strip' x='25' y='5' nx='1' ny='2' dx='0' dy='12' angle='90' mirror='true'/></Step></CadData></Ecad></IPC-2581>
