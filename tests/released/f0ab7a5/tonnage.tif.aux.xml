<PAMDataset>
  <PAMRasterBand band="1">
    <Description>Tonnage where seam ≥ 0.4</Description>
    <Histograms>
      <HistItem>
        <HistMin>17670.11484375</HistMin>
        <HistMax>40123.36953125</HistMax>
        <BucketCount>90</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|0|1|0|0|1|1|0|2|0|1|0|1|0|1|0|1|0|0|0|0|1|0|1|1|1|0|0|0|1|1|0|0|2|0|0|1|0|1|1|1|0|0|1|0|0|2|1|0|1|0|1|0|1|0|1|0|0|3|0|4|0|0|1|1|0|0|0|0|1|0|2|0|1|1|0|0|2|0|1|1|0|2|0|1|2|4</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">40000</MDI>
      <MDI key="STATISTICS_MEAN">30854.571203399</MDI>
      <MDI key="STATISTICS_MINIMUM">17793.484375</MDI>
      <MDI key="STATISTICS_STDDEV">6622.3160842102</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">63.33</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>Tonnage where seam ≥ 0.6</Description>
    <Histograms>
      <HistItem>
        <HistMin>582.0709804958767</HistMin>
        <HistMax>27657.75970798069</HistMax>
        <BucketCount>90</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|0|0|0|1|0|0|1|1|1|1|1|0|1|1|1|0|0|0|0|1|0|0|2|1|2|0|2|2|1|2|1|0|1|3|0|1|0|0|0|0|1|0|0|1|2|3|0|0|2|0|1|1|1|0|0|0|0|1|0|0|0|0|1|1|1|0|0|0|1|0|0|0|2|1|0|1|1|0|1|0|0|1|0|0|0|0|2|2</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">27508.9921875</MDI>
      <MDI key="STATISTICS_MEAN">13687.139766225</MDI>
      <MDI key="STATISTICS_MINIMUM">730.83850097656</MDI>
      <MDI key="STATISTICS_STDDEV">7407.3478775909</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">63.33</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
