<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:seev.031.001.16">
  <CorpActnNtfctn>
    <NtfctnGnlInf>
      <NtfctnTp>REPL</NtfctnTp>
      <PrcgSts>
        <Cd>
          <EvtCmpltnsSts>COMP</EvtCmpltnsSts>
          <EvtConfSts>CONF</EvtConfSts>
        </Cd>
      </PrcgSts>
    </NtfctnGnlInf>
    <PrvsNtfctnId><Id>ORA002</Id></PrvsNtfctnId>
    <CorpActnGnlInf>
      <CorpActnEvtId>ORA2021SPEC</CorpActnEvtId>
      <EvtTp><Cd>DVCA</Cd></EvtTp>
      <MndtryVlntryEvtTp><Cd>MAND</Cd></MndtryVlntryEvtTp>
      <UndrlygScty>
        <FinInstrmId>
          <ISIN>FR0000133308</ISIN>
          <Desc>ORANGE SA</Desc>
        </FinInstrmId>
        <PlcOfListg><MktIdrCd>XPAR</MktIdrCd></PlcOfListg>
      </UndrlygScty>
    </CorpActnGnlInf>
    <AcctDtls><ForAllAccts><IdCd>GENR</IdCd></ForAllAccts></AcctDtls>
    <CorpActnDtls>
      <DtDtls>
        <AnncmntDt><Dt><Dt>2021-02-18</Dt></Dt></AnncmntDt>
        <ExDvddDt><Dt>2021-06-15</Dt></ExDvddDt>
      </DtDtls>
      <DvddTp><Cd>SPEC</Cd></DvddTp>
    </CorpActnDtls>
    <CorpActnOptnDtls>
      <OptnNb>001</OptnNb>
      <OptnTp><Cd>CASH</Cd></OptnTp>
      <DfltPrcgOrStgInstr><DfltOptnInd>true</DfltOptnInd></DfltPrcgOrStgInstr>
      <CshMvmntDtls>
        <CdtDbtInd>CRDT</CdtDbtInd>
        <DtDtls><PmtDt><DtCd><Cd>UKWN</Cd></DtCd></PmtDt></DtDtls>
        <RateAndAmtDtls><GrssDstrbtnRate><Amt Ccy="EUR">0.25</Amt></GrssDstrbtnRate></RateAndAmtDtls>
      </CshMvmntDtls>
    </CorpActnOptnDtls>
  </CorpActnNtfctn>
</Document>
