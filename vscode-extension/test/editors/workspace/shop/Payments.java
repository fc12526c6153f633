package shop;

final class Payments {
  Receipt charge(Gateway gateway, Request payment) throws InterruptedException {
    int attempt = 0;
    long delay = 200;
    while (attempt < 5) {
      Reply reply = gateway.send(payment);
      if (reply.isAccepted()) {
        return reply.receipt();
      }
      Thread.sleep(delay);
      delay *= 2;
      attempt++;
    }
    throw new GatewayException(payment.id(), attempt);
  }
}
