<IPC-2581 revision='C'><Content><DictionaryUser units='INCH'><EntryUser id='u'><UserSpecial><StandardPrimitiveRef id='s'/><Line startX='0' startY='0' endX='1' endY='0'><LineDescRef id='p'/></Line></UserSpecial></EntryUser></DictionaryUser>
<DictionaryStandard units='MICRON'><EntryStandard id='s'><Circle diameter='500'/></EntryStandard></DictionaryStandard>
<DictionaryLineDesc units='MILLIMETER'><EntryLineDesc id='p'><LineDesc lineWidth='1' lineProperty='DASHED'/></EntryLineDesc></DictionaryLineDesc>
<DictionaryFont><EntryFont id='f'><FontDefEmbedded><LineDesc lineWidth='0.5'/><Glyph charCode='49' lowerLeftX='0' lowerLeftY='0' upperRightX='2' upperRightY='4'><Line startX='1' startY='1' endX='1' endY='3'/></Glyph></FontDefEmbedded></EntryFont></DictionaryFont></Content>
<Ecad><CadHeader units='MILLIMETER'/><CadData>
<Layer name='A' layerFunction='CONDUCTOR' side='TOP'/><Layer name='D' layerFunction='SIGNAL' side='BOTTOM'/>
<Step name='board'>
<LayerFeature layerRef='A'><Set net='N'>
<Features><UserPrimitiveRef id='u'/></Features>
<Features><Arc startX='1' startY='0' endX='-1' endY='0' centerX='0' centerY='0' clockwise='true'><LineDesc lineWidth='0.2' lineEnd='SQUARE'/></Arc></Features>
<Features><Polyline><PolyBegin x='0' y='0'/><PolyStepCurve x='2' y='0' centerX='1' centerY='0'/><LineDesc lineWidth='1' lineEnd='NONE'/></Polyline></Features>
<Features><RectCenter width='3' height='3'><FillDesc fillProperty='MESH' lineWidth='0.5' angle1='0' pitch1='1' angle2='90' pitch2='1'/></RectCenter></Features>
<Features><Contour><Polygon><PolyBegin x='0' y='0'/><PolyStepSegment x='9' y='0'/><PolyStepSegment x='9' y='9'/><PolyStepSegment x='0' y='9'/></Polygon><Cutout><PolyBegin x='1' y='1'/><PolyStepSegment x='2' y='1'/><PolyStepSegment x='2' y='2'/><PolyStepSegment x='1' y='2'/></Cutout></Contour></Features>
<Features><Circle diameter='1'><FillDesc fillProperty='VOID'/></Circle></Features>
<Features><Text textString='II' fontSize='1'><BoundingBox lowerLeftX='10' lowerLeftY='10' upperRightX='30' upperRightY='18'/><FontRef id='f'/></Text></Features></Set></LayerFeature>

</Step></CadData></Ecad></IPC-2581>
