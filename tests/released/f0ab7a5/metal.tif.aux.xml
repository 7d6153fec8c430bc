<PAMDataset>
  <PAMRasterBand band="1">
    <Description>Metal where seam ≥ 0.4</Description>
    <Histograms>
      <HistItem>
        <HistMin>8905.524582248265</HistMin>
        <HistMax>26655.47053493924</HistMax>
        <BucketCount>90</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|1|0|0|0|0|2|0|0|2|1|0|0|0|0|0|0|4|0|1|1|0|1|0|0|1|0|0|0|0|2|0|2|1|1|2|0|0|0|2|0|2|0|1|0|0|1|0|1|3|0|0|1|2|1|0|0|1|0|0|3|0|0|1|0|0|0|0|0|0|0|1|4|1|0|0|1|0|1|2|1|0|0|1|0|1|1|0|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">26557.943359375</MDI>
      <MDI key="STATISTICS_MEAN">18109.274448328</MDI>
      <MDI key="STATISTICS_MINIMUM">9003.0517578125</MDI>
      <MDI key="STATISTICS_STDDEV">4935.5886841772</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">63.33</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>Metal where seam ≥ 0.6</Description>
    <Histograms>
      <HistItem>
        <HistMin>335.009208340115</HistMin>
        <HistMax>19170.89426456028</HistMax>
        <BucketCount>90</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|1|0|0|1|1|1|1|0|1|1|0|2|0|0|0|0|1|0|0|1|3|1|0|2|1|3|1|1|0|3|0|1|0|1|0|0|0|1|0|0|1|2|3|0|2|0|0|1|1|0|1|0|0|0|0|1|0|0|0|1|1|1|0|0|0|0|1|0|0|1|0|1|1|1|0|1|0|0|1|1|0|0|1|0|1|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">19067.400390625</MDI>
      <MDI key="STATISTICS_MEAN">9321.5342123467</MDI>
      <MDI key="STATISTICS_MINIMUM">438.50308227539</MDI>
      <MDI key="STATISTICS_STDDEV">5206.9663575415</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">63.33</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
