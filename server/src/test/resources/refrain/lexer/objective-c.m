#import <Foundation/Foundation.h>
NS_ASSUME_NONNULL_BEGIN
@interface Cart : NSObject
@property(nonatomic) NSArray *items;
@end
@implementation Cart
- (void)add:(Item *)item count:(int)count {
  [self.items addObject:@{@"a" : item}];
  [self run:^{ go(); }];
  @try { go(); } @catch (id error) { stop(); }
}
@end
