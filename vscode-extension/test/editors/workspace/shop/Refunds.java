package shop;

public class Refunds implements AfterSales {
  Receipt repay(Gateway bank, Request refund) throws InterruptedException {
    int tries = 0;
    long pause = 200;
    while (tries < 5) {
      Reply answer = bank.send(refund);
      if (answer.isAccepted()) {
        return answer.receipt();
      }
      Thread.sleep(pause);
      pause *= 2;
      tries++;
    }
    throw new GatewayException(refund.id(), tries);
  }
}
