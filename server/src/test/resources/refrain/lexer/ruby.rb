require "set"

class Cart < Base
  def empty?() items.empty? end
  def one = 1
  def total(items, tax: 0)
    return 0 if items.nil?
    sum = items.map { |item| item.price }
      .sum / 2
    if sum > 1 then log :big, if: true
    elsif sum =~ /a"/i
      log({ size: sum }, <<~TEXT)
        it's the end
      TEXT
    else
      items.each do |a, b|
        puts %w[a b], ?a
      end
    end
    while more do step end
    case sum
    when 1, 2 then go
    else stop
    end
  rescue Failure => error
    retry
  end
end
__END__
it's data
