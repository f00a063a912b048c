<IPC-2581 revision="C"><Ecad><CadHeader units="MILLIMETER">
<Spec name="s"><Backdrill type="START_LAYER"><Property layerOrGroupRef="C"/></Backdrill>
<Backdrill type="MUST_NOT_CUT_LAYER"><Property layerOrGroupRef="B"/></Backdrill></Spec></CadHeader><CadData>
<Layer name="A" layerFunction="SIGNAL" side="TOP"/>
<Layer name="B" layerFunction="PLANE" polarity="NEGATIVE"><Profile><Polygon><PolyBegin x="0" y="0"/>
<PolyStepSegment x="9" y="0"/><PolyStepSegment x="9" y="9"/></Polygon></Profile></Layer>
<Layer name="C" layerFunction="SIGNAL" side="BOTTOM"/>
<Layer name="d" layerFunction="DRILL"><Span fromLayer="A" toLayer="C"/></Layer>
<Layer name="e" layerFunction="EDGE_PLATING"/>
<Stackup name="k"><StackupGroup name="g"><StackupLayer layerOrGroupRef="A" thickness="0.03"/>
<StackupLayer layerOrGroupRef="x" thickness="0.5"/><StackupLayer layerOrGroupRef="B" thickness="0.03"/>
<StackupLayer layerOrGroupRef="x" thickness="0.5"/><StackupLayer layerOrGroupRef="C" thickness="0.03"/>
</StackupGroup></Stackup>
<Step name="b"><Profile><Polygon><PolyBegin x="0" y="0"/><PolyStepSegment x="20" y="0"/>
<PolyStepSegment x="20" y="9"/><PolyStepSegment x="0" y="9"/></Polygon></Profile>
<LayerFeature layerRef="A"><Set net="N"><Pad><Location x="5" y="2"/><Circle diameter="1"/></Pad>
<Features><Location x="12" y="2"/><RectCenter width="16" height="0.3"/></Features></Set></LayerFeature>
<LayerFeature layerRef="B"><Set><Pad><Location x="8" y="2"/><Circle diameter="1"/></Pad></Set></LayerFeature>
<LayerFeature layerRef="C"><Set net="N"><Pad><Location x="5" y="2"/><Circle diameter="1"/></Pad></Set></LayerFeature>
<LayerFeature layerRef="d"><Set net="N"><Hole x="5" y="2" diameter="0.3" platingStatus="VIA"><SpecRef id="s"/></Hole>
<SlotCavity platingStatus="NONPLATED"><Location x="12" y="3"/><Circle diameter="2"/><MaterialCut depth="0.7"/></SlotCavity>
</Set></LayerFeature>
<LayerFeature layerRef="e"><Set><Features><Line startX="20" startY="1" endX="20" endY="8"/></Features></Set></LayerFeature>
</Step></CadData></Ecad></IPC-2581>
